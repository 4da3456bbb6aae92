select
  orders.code as "order", orders.material, trim_scale(orders.quantity)::text as quantity,
  material.unit, to_char(orders.due, 'YYYY-MM-DD') as due, orders.workflow, orders.bill,
  place.path as equipment, place.id as place_id, orders.state, orders.version::text
from orders
join materials material on material.code = orders.material
left join equipment place on place.id = orders.equipment
where (:only::text[] is null or fold(orders.code) = any(:only::text[]))
order by fold(orders.code)
