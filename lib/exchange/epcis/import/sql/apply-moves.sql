with moved as (
  update lots set parent_id = move.parent_id, stamp = fn.restamp(stamp)
  from :moves move
  where move.is_last and lots.id = move.lot_id
)
insert into lot_changes (
  command_seq, lot_id, old_parent_id, new_parent_id, old_expires, new_expires,
  old_status, new_status, old_location, new_location)
select
  :command.seq, lot_id, old_parent_id, move.parent_id, expires, expires,
  status, status, location, location
from :moves move
cross join lateral (select expires, status, location from lots where id = move.lot_id offset 0) lot
order by move.position
