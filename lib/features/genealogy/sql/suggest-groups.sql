-- Shipments and orders whose reference starts with the text. `fold` sorts bytewise, so a range
-- finds them through its index.
(select distinct on (fold(reference)) 'shipment' as by, reference as text, customer as detail
from shipments
where reference is not null and reversed_by is null
  and (:lacks::text[] is null or lot_id not in (select fn.hidden_lots(:lacks)))
  and fold(reference) >= fold(:text) collate "C"
  and fold(reference) < (fold(:text) || chr(1114111)) collate "C"
order by fold(reference) limit :limit)
union all
(select 'order', code, material from orders
where starts_with(fold(code), fold(:text))
order by fold(code) limit :limit)
