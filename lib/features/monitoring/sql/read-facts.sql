select
  now(),
  jsonb_build_object(
    'version', split_part(current_setting('server_version'), ' ', 1),
    'bytes', pg_database_size(current_database()),
    -- A role may not see what kind of process another's is, but only a client has a database.
    'connections', (select count(datid) from pg_stat_activity),
    'maxConnections', current_setting('max_connections')::integer) as database,
  sealing.*, integrity."checkedAt", coalesce(integrity.faults, 0) as faults,
  jsonb_build_object(
    'late', (select count(*) from schedules where next_at < now() - interval '1 minute'),
    'lateLots', (
      select count(*) from lot_progress join lots on lots.id = lot_id
      where timers <> '[]' and status in ('active', 'complete') and (is_container or quantity > 0)
        and exists (
          select from jsonb_array_elements(timers) timer
          where (timer ->> 'latest')::timestamptz < now()))) as timers,
  (
    select jsonb_build_object(
      'waiting', count(*) filter (where state <> 'failed'),
      'failed', count(*) filter (where state = 'failed'))
    from label_jobs where state in ('waiting', 'sending', 'failed')
  ) as printing,
  (
    select jsonb_build_object(
      'waiting', count(*) filter (where state = 'waiting'),
      'failed', count(*) filter (where state = 'failed'))
    from mail where state <> 'sent'
  ) as mail
from (
  select count(*)::integer as unsealed, min(recorded_at) as "oldestAt"
  from commands
  where seq > coalesce((select max(command_seq) from seals), 0)
) sealing
left join (
  select checked_at as "checkedAt", (report ->> 'faultCount')::integer as faults
  from integrity_reports order by number desc limit 1
) integrity on true
