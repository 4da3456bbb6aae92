insert into device_reports (device_id, contact_at, unsent, oldest_unsent_at, clock_offset_ms)
values (:device, now(), :unsent, :oldest_unsent_at, :clock_offset_ms)
on conflict (device_id) do update
set contact_at = excluded.contact_at, unsent = excluded.unsent,
  oldest_unsent_at = excluded.oldest_unsent_at, clock_offset_ms = excluded.clock_offset_ms
