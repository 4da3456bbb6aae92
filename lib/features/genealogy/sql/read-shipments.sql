select
  shipment.lot_id as lot, shipment.customer, trim_scale(shipment.quantity)::text as quantity,
  shipment.unit, shipment.reference, shipment.shipped_at as time
from unnest(:ids::uuid[]) asked(id)
cross join lateral (select ctid, * from shipments where lot_id = asked.id offset 0) shipment
where shipment.reversed_by is null
order by shipment.command_seq, shipment.ctid
