with latest as (
  update restores set gather_until = coalesce(gather_until, now() + make_interval(secs => :seconds))
  where number = (select max(number) from restores)
  returning number
), noted as (
  insert into restore_deliveries (restore_number, device_id, delivered_at, entries)
  select number, :device_id, :command.time, :entries from latest
  on conflict do nothing
)
update resent_work set stage = 'delivered' where device_id = :device_id and stage = 'arriving'
