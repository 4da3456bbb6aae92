-- The tablets that were in service at the latest restore, and any other that has sent work since.
select
  device.id, device.name, device.revoked_at is not null as revoked,
  delivery.delivered_at as "deliveredAt", delivery.entries
from (select * from restores order by number desc limit 1) latest
cross join devices device
left join restore_deliveries delivery
  on delivery.restore_number = latest.number and delivery.device_id = device.id
where delivery.device_id is not null
  or (device.revoked_at is null and device.paired_at < latest.noticed_at)
order by delivery.device_id is not null, device.name
