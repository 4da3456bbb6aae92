select
  case when known.code is null then 'material.unknown' else 'material.no-unit' end as code,
  :material as material, null as "order"
from (select) nothing
left join materials known on fold(known.code) = fold(:material)
where known.unit is null
union all
select 'order.material-fixed', material, code
from orders
where fold(code) = fold(:code) and fold(material) <> fold(:material)
  and (
    exists (select from order_work where order_code = orders.code)
    or exists (select from lot_orders where order_code = orders.code))
