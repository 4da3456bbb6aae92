-- Times are compared on the plant's clock, so an hour that repeats in autumn is backed up once.
select
  jsonb_build_object(
    'isScheduled', is_scheduled, 'everyHours', every_hours, 'atHour', at_hour, 'keep', keep,
    'version', version) as settings,
  zone as "timeZone", last_at as "lastAt", last_bytes::float8 as "lastBytes",
  last_server as "lastServer", last_file as "lastFile", failure,
  case when is_scheduled then (slot + every) at time zone zone end as "nextAt",
  coalesce(last_at, scheduled_at) < now() - 2 * every as "isStale",
  case
    when requested_at > coalesce(tried_at, '-infinity') then 'manual'
    when is_scheduled and slot > scheduled_at at time zone zone
      and (failure is null or tried_at < now() - interval '30 minutes') then 'scheduled'
  end as due
from backup_settings
cross join backup_state
cross join make_interval(hours => every_hours) every
cross join coalesce((select time_zone from site_time_zones where site = ''), 'UTC') zone
cross join date_bin(
  every, now() at time zone zone, timestamp '2000-01-01' + make_interval(hours => at_hour)) slot
