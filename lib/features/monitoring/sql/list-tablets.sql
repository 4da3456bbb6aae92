select
  device.id, device.name, device.code,
  case when unsent > 0 and coalesce(oldest_unsent_at, contact_at) < now() - :minutes * interval '1 minute'
    then 'warning' else 'ok' end as status,
  coalesce(contact_at, device.paired_at) as "contactAt",
  coalesce(unsent, 0) as unsent, oldest_unsent_at as "oldestUnsentAt"
from devices device
left join device_reports on device_id = device.id
where device.revoked_at is null
order by fold(device.name), device.paired_at
