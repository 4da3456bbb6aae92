-- Delivered work becomes prepared, and prepared work is done.
with named as (
  select * from unnest(:senders::uuid[], :ids::uuid[]) named(device_id, id)
), done as (
  delete from resent_work where stage = 'prepared' and (device_id, id) in (table named)
)
update resent_work set stage = 'prepared'
where stage = 'delivered' and (device_id, id) in (table named)
