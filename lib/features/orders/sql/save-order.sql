insert into orders as old (
  code, material, quantity, due, workflow, bill, equipment, state, command_seq)
values (
  :code, (select code from materials where fold(code) = fold(:material)), :quantity, :due,
  :entry.workflow, (select code from bills where fold(code) = fold(:bill) and is_current),
  :place.id, coalesce(:state, 'released'), :command.seq)
on conflict (fold(code)) do update
set material = excluded.material, quantity = excluded.quantity, due = excluded.due,
  workflow = excluded.workflow, bill = excluded.bill, equipment = excluded.equipment,
  state = coalesce(:state, old.state),
  version = old.version + 1, command_seq = excluded.command_seq, stamp = excluded.stamp
