insert into links (activity_id, lot_id, command_seq, role, quantity, unit)
select activity.id, line.lot_id, :command.seq, 'input', line.quantity, line.unit
from unnest(:planned.is_new, :ends.output_id, :ends.input_id, :lines.quantity, :lines.unit)
  as line(is_new, output_id, lot_id, quantity, unit)
join (
  select distinct * from unnest(:activity.id, :outputs.lot_id) as made(id, output_id)
) activity on activity.output_id = line.output_id
where line.is_new
