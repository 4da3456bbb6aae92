select
  lot.name as lot, lot.material, shipment.customer, trim_scale(shipment.quantity)::text as quantity,
  shipment.unit, shipment.reference, fn.iso_time(shipment.shipped_at) as time,
  case when shipment.container_id is not null
    then (select name from lots where id = shipment.container_id) end as container,
  false as unconfirmed
from unnest(:ids::uuid[]) asked(id)
cross join lateral (
  select * from shipments where lot_id = asked.id and reversed_by is null offset 0) shipment
cross join lateral (select name, material from lots where id = asked.id offset 0) lot
where :text::text is null or strpos(
  fold(concat_ws(' ', lot.name, lot.material, shipment.customer, shipment.reference)), fold(:text)) > 0
order by fold(shipment.customer), shipment.shipped_at, lot.name collate "C", shipment.command_seq
offset :skip limit :limit
