-- A container has no shipments of its own, so it shows those of its contents.
select
  lot.name as lot, (select name from lots where id = shipment.container_id) as container,
  customer, reference, trim_scale(shipment.quantity)::text as quantity, shipment.unit,
  shipped_at as time, shipment.reversed_by is not null as reversed
from shipments shipment
cross join lateral (select name from lots where id = shipment.lot_id offset 0) lot
where shipment.lot_id = any(
  :lot_id::uuid || array(select lot_id from fn.contents_of(array[:lot_id::uuid])))
order by shipment.command_seq desc, lot.name, shipment.ctid
limit :limit offset :offset
