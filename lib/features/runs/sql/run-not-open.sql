select
  case when :run.status is null then 'run.unknown' else 'run.not-open' end as code,
  :run.status as status, :run.ended_by as who
where :run.status is distinct from 'open'
