-- The order that the run names or, failing that, the one order of the lots that it moves on.
select code, material, bill
from orders
where code = coalesce(:named_order.code, (
  select min(order_code) from fn.orders_of(:passing.lot_id) having count(distinct order_code) = 1))
