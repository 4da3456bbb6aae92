with restored as (
  update lots lot
  set quantity = lot.quantity - undone.quantity,
    second_quantity = lot.second_quantity - coalesce(undone.second_quantity, 0),
    parent_id = undone.parent_id, location = undone.location, expires = undone.expires,
    status = undone.status,
    is_container = lot.is_container and undone.became_container is not true,
    reversed_by = case when undone.is_created then :command.seq end,
    stamp = case when undone.parent_id is null then pg_current_xact_id() else fn.restamp(lot.stamp) end
  from :undone undone
  join lots old on old.id = undone.lot_id
  where lot.id = undone.lot_id
  returning
    lot.id, old.parent_id as old_parent_id, lot.parent_id, old.expires as old_expires, lot.expires,
    old.status as old_status, lot.status, old.location as old_location, lot.location
)
insert into lot_changes (
  command_seq, lot_id, old_parent_id, new_parent_id, old_expires, new_expires,
  old_status, new_status, old_location, new_location)
select :command.seq, restored.*
from restored
where (old_parent_id, old_expires, old_status, old_location)
  is distinct from (parent_id, expires, status, location)
