create or replace view fn.archive_run_views as
select
  number,
  case when ended_at is null then 'running' when error is null then 'done' else 'failed' end as state,
  started_at as "startedAt", started_by as "startedBy",
  stepped_at as "steppedAt", ended_at as "endedAt",
  lots, entries, moved_rows::float8 as rows, error
from archive_runs;
