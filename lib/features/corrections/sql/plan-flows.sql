-- For each lot and run, the movement that takes back the old amount and the one that posts the
-- right one. A second quantity goes back as it left, and leaves again in proportion.
with change as (
  select
    run_id, lot_id, case role when 'input' then 'consume' else 'produce' end as kind,
    sum(case role when 'input' then -old_quantity else old_quantity end) as old_quantity,
    sum(case role when 'input' then -quantity else quantity end) as quantity
  from :changes change
  where quantity <> old_quantity
  group by run_id, lot_id, role
), shared as (
  select change.*, lot.location, lot.quantity as stock, lot.second_quantity as second_stock,
    case when lot.second_quantity is not null and kind = 'consume' then coalesce((
      select fn.divide(sum(second_quantity) * change.old_quantity, nullif(sum(quantity), 0))
      from movements
      where lot_id = change.lot_id and activity_id = change.run_id and kind = 'consume'), 0)
    end as old_second
  from change
  join lots lot on lot.id = change.lot_id
)
select run_id, lot_id, kind, location, flow.quantity, flow.second_quantity
from shared
cross join lateral (values
  (-old_quantity, -old_second),
  (quantity, fn.divide((second_stock - old_second) * quantity, nullif(stock - old_quantity, 0)))
) flow(quantity, second_quantity)
where flow.quantity <> 0
