-- A named lot's manual holds lift from it and from all inside it, except those that its container
-- has too: they lift with the container.
with own as materialized (
  select held.hold_id, held.lot_id, named.is_container
  from :found named
  cross join lateral (
    select hold_id, lot_id from held_lots
    where lot_id = named.lot_id and released_seq is null offset 0) held
  where (select source from holds where id = held.hold_id) = 'manual'
    and held.hold_id <> all(array(
      select hold_id from held_lots where lot_id = named.parent_id and released_seq is null))
)
select hold_id, lot_id from own
union
select own.hold_id, inside.lot_id
from own
cross join lateral fn.contents_of(array[own.lot_id]) inside
where own.is_container and own.hold_id = any(array(
  select hold_id from held_lots where lot_id = inside.lot_id and released_seq is null))
