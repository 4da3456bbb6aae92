select
  lot.name as lot, lot.material, trim_scale(lot.quantity)::text as quantity, lot.unit, lot.number,
  lot.supplier, to_char(lot.expires, 'YYYY-MM-DD') as expires, place.path as location,
  trim_scale(lot.second_quantity)::text as second_quantity, lot.second_unit,
  case when lot.open_holds > 0 then 'hold' else lot.status end as status
from lots lot
left join equipment place on place.id = lot.location
where lot.quantity > 0 and lot.status in ('active', 'complete') and lot.reversed_by is null
  and (:only::text[] is null or fold(lot.name) = any(:only::text[]))
  and (:lot_ids::uuid[] is null or lot.id = any(:lot_ids::uuid[]))
order by fold(lot.name)
