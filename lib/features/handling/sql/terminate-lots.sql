-- One update does both the closing and the write-off, since each update rewrites every index entry.
with closed as (
  update lots lot
  set status = 'terminated', quantity = lot.quantity - lot.quantity,
    second_quantity = lot.second_quantity - lot.second_quantity,
    parent_id = case when member.depth > 0 then lot.parent_id end, stamp = fn.restamp(lot.stamp)
  from :family member
  join lots old on old.id = member.lot_id
  where lot.id = member.lot_id
  returning
    lot.id, old.parent_id as old_parent_id, lot.parent_id, lot.expires, old.status, lot.location,
    old.quantity, old.second_quantity
), written_off as (
  insert into movements (
    command_seq, occurred_at, lot_id, kind, quantity, second_quantity, location, site)
  select
    :command.seq, :command.time, closed.id, 'terminate', -quantity, -second_quantity, location,
    place.site
  from closed
  left join equipment place on place.id = closed.location
  where quantity > 0 or second_quantity > 0
)
insert into lot_changes (
  command_seq, lot_id, old_parent_id, new_parent_id, old_expires, new_expires,
  old_status, new_status, old_location, new_location)
select
  :command.seq, id, old_parent_id, parent_id, expires, expires,
  status, 'terminated', location, location
from closed
