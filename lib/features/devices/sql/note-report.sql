-- Every pull writes this, and the next one makes up for a lost write, so it does not wait for disk.
insert into device_reports (device_id, contact_at, unsent, oldest_unsent_at, clock_offset_ms)
select :device::uuid, now(), :unsent::integer, :oldest_unsent_at::timestamptz, :clock_offset_ms::bigint
from set_config('synchronous_commit', 'off', true)
on conflict (device_id) do update
set contact_at = excluded.contact_at, unsent = excluded.unsent,
  oldest_unsent_at = excluded.oldest_unsent_at, clock_offset_ms = excluded.clock_offset_ms
