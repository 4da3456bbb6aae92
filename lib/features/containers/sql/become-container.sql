with changed as (
  update lots set is_container = true
  where id = :parent.lot_id and not is_container
  returning *
)
insert into lot_changes (
  command_seq, lot_id, old_parent_id, new_parent_id, old_expires, new_expires,
  old_status, new_status, old_location, new_location, became_container)
select
  :command.seq, id, parent_id, parent_id, expires, expires, status, status, location, location, true
from changed
