select
  lot.name as lot, lot.material, shipment.customer, trim_scale(shipment.quantity)::text as quantity,
  shipment.unit, shipment.reference, (to_json(shipment.shipped_at at time zone 'UTC') #>> '{}') || 'Z' as time
from shipments shipment
join lots lot on lot.id = shipment.lot_id
where shipment.reversed_by is null
  and (:only::text[] is null or fold(lot.name) = any(:only::text[]))
  and (:lot_ids::uuid[] is null or lot.id = any(:lot_ids::uuid[]))
order by shipment.shipped_at, fold(lot.name), fold(shipment.customer)
