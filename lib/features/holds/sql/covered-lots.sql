with placed as materialized (
  select hold.id, hold.lot_id, (select is_container from lots where id = hold.lot_id) as is_container
  from holds hold
  where hold.id = any(:ids.id)
)
select id as hold_id, lot_id from placed
union all
select placed.id, inside.lot_id
from placed
cross join lateral fn.contents_of(array[placed.lot_id]) inside
where placed.is_container
