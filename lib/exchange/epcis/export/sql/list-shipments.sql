select
  fn.epcis_identity(lot_id) as lot, time, customer, reference,
  trim_scale(quantity)::text as quantity, unit
from (
  select lot_id, fn.iso_time(shipped_at) as time, customer, reference, sum(quantity) as quantity, unit
  from shipments
  where reversed_by is null and (:ids::uuid[] is null or lot_id = any(:ids::uuid[]))
  group by lot_id, time, customer, reference, unit
  order by time, customer, reference, lot_id, unit) shipment
