with restamped as (
  update runs set stamp = fn.restamp(stamp) where id = any(:changes.run_id)
)
insert into corrections (
  command_seq, run_id, lot_id, into_lot_id, removed_from, role, slot, old_quantity, new_quantity,
  unit, old_name, new_name)
select
  :command.seq, run_id, lot_id, into_lot_id, :removed_from::uuid, role, slot, old_quantity, quantity,
  unit, case when new_name is not null then (select name from lots where id = lot_id) end, new_name
from :changes change
