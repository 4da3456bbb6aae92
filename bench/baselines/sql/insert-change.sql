insert into lot_changes (
  command_seq, lot_id, old_parent_id, new_parent_id, old_expires, new_expires,
  old_status, new_status, old_location, new_location)
values (
  :seq, :id, :old_parent_id, :parent_id, :expires, :expires,
  :old_status, :status, :old_location, :location)
