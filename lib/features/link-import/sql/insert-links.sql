insert into links (activity_id, lot_id, command_seq, role, quantity, unit)
select activity_id, lot_id, :command.seq, 'input', quantity, unit
from unnest(:planned.is_new, :activity.id, :ends.input_id, :lines.quantity, :lines.unit)
  as line(is_new, activity_id, lot_id, quantity, unit)
where is_new
