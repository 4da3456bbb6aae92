-- Work is waiting, and every tablet has delivered or had its time. One server heals at a time.
select pg_try_advisory_xact_lock(hashtext('healing'), 0) as "isTime"
from (select * from restores order by number desc limit 1) latest
where exists (select from resent_work where stage in ('delivered', 'prepared'))
  and (latest.gather_until <= now() or not exists (
    select from devices device
    where revoked_at is null and paired_at < latest.noticed_at
      and not exists (
        select from restore_deliveries where restore_number = latest.number and device_id = device.id)))
