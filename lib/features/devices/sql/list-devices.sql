select
  device.id, device.name, device.code, device.station, station.name as "stationName",
  device.paired_at as "pairedAt", device.paired_by as "pairedBy", device.revoked_at as "revokedAt",
  coalesce(report.contact_at, device.paired_at) as "contactAt",
  coalesce(report.unsent, 0) as unsent, report.oldest_unsent_at as "oldestUnsentAt",
  report.clock_offset_ms::float8 as "clockOffsetMs", device.version
from devices device
left join device_reports report on report.device_id = device.id
left join equipment station on station.id = device.station
order by device.revoked_at is not null, fold(device.name), device.paired_at
