-- A revoked tablet is not expected to report, but it may still hold work.
select
  device.name, coalesce(report.contact_at, device.paired_at) as "contactAt",
  coalesce(report.unsent, 0) as unsent, report.oldest_unsent_at as "oldestUnsentAt"
from devices device
left join device_reports report on report.device_id = device.id
where report.unsent > 0
  or (device.revoked_at is null and coalesce(report.contact_at, device.paired_at) < :since)
order by 2
