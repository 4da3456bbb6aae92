select
  (
    select coalesce(jsonb_agg(rule order by fold(name)), '[]')
    from (select name, kind, days, endings, materials, version from archive_rules) rule
  ) as rules,
  jsonb_build_object(
    'time', time, 'version', version,
    'timeZone', coalesce((select time_zone from site_time_zones where site = ''), 'UTC')) as schedule,
  greatest(
    changed_at, (select min(created_at) from archive_rules),
    (select started_at from archive_runs order by number desc limit 1)) as "countedFrom"
from archive_schedule
