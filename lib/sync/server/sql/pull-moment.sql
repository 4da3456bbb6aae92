-- The life changes with a restart or a failover. Recovery from a crash that the main process
-- survives shows only in the statistics, which it resets.
select
  id as plant, epoch, pg_current_snapshot()::text as snapshot, now() as time,
  left(md5(concat(
    extract(epoch from pg_postmaster_start_time()),
    extract(epoch from pg_stat_get_bgwriter_stat_reset_time()))), 12) as life,
  coalesce((select stamp from commands order by seq desc limit 1), '0')::text as durable
from plant_identity
