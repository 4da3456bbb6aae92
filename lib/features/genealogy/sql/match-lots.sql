select asked.position::integer, lot.id, lot.name, lot.material, lot.reversed_by is not null as reversed
from unnest(:texts::text[]) with ordinality asked(text, position)
cross join lateral (
  select id from lots where :by_name and fold(name) = fold(asked.text)
  union
  select id from lots where :by_number and number is not null and fold(number) = fold(asked.text)
  union
  select lot_id from shipments
  where :by_shipment and reference is not null and fold(reference) = fold(asked.text)
    and reversed_by is null
  union
  -- An order's lots were started for it, or made by its runs.
  select made.lot_id from orders
  cross join lateral (
    select lot_id from lot_orders where order_code = orders.code
    union all
    select link.lot_id from order_work work
    join links link on link.activity_id = work.run_id and link.role = 'output'
    where work.order_code = orders.code and work.reversed_by is null and link.reversed_by is null) made
  where :by_order and fold(orders.code) = fold(asked.text)
) matched
cross join lateral (select * from lots where id = matched.id offset 0) lot
where (:material::text is null or fold(lot.material) = fold(:material))
  and (:lacks::text[] is null or lot.id not in (select fn.hidden_lots(:lacks)))
order by asked.position, lot.name
