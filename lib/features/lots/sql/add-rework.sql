-- The lot keeps its holds, its place and the earlier expiry. One that had all shipped is in stock
-- again. Both parts of the statement see the lot as it was before.
with reworked as (
  select
    lot.*, arrival.quantity as added, arrival.unit as added_unit,
    least(lot.expires, arrival.expires) as new_expires,
    case when lot.status = 'shipped' then 'complete' else lot.status end as new_status
  from unnest(:arrived.lot_id, :arrived.quantity, :arrived.unit, :arrived.expires, :arrivals.rework)
    as arrival(lot_id, quantity, unit, expires, rework)
  join lots lot on lot.id = arrival.lot_id
  where arrival.rework
), recorded as (
  insert into lot_changes (
    command_seq, lot_id, old_parent_id, new_parent_id, old_expires, new_expires,
    old_status, new_status, old_location, new_location)
  select
    :command.seq, id, parent_id, parent_id, expires, new_expires,
    status, new_status, location, location
  from reworked
)
update lots lot
set quantity = coalesce(lot.quantity, 0) + reworked.added, unit = reworked.added_unit,
  expires = reworked.new_expires, status = reworked.new_status, stamp = fn.restamp(lot.stamp)
from reworked
where lot.id = reworked.id
