insert into shipments (command_seq, shipped_at, lot_id, quantity, unit, customer, reference)
select :command.seq, time, lot_id, quantity, unit, customer, reference
from unnest(
  :planned.is_new, :lines.time, :ends.input_id, :lines.quantity, :lines.unit, :lines.customer,
  :lines.reference
) as line(is_new, time, lot_id, quantity, unit, customer, reference)
where is_new
