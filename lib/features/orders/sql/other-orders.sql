-- Lots of several orders may be worked on side by side, unless the run names one. They never
-- become one product, which could count for only one of them.
with owned as (
  select lot.name, own.order_code, passing.is_worked
  from :passing passing
  join fn.orders_of(:passing.lot_id) own on own.lot_id = passing.lot_id
  join lots lot on lot.id = passing.lot_id
  where own.order_code is not null
)
select name, order_code as "order"
from owned
where order_code <> :named_order.code
  or (not is_worked and 'product' = any(:outputs.kind) and :run_order.code is null)
