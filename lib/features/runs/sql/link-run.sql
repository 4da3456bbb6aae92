insert into links (activity_id, command_seq, lot_id, role, quantity, unit, slot, into_lot_id, kind)
select
  :run_id, :command.seq, draw.lot_id, 'input', draw.quantity, draw.unit,
  line.slot, (:arrived.lot_id)[line.into_position], null
from :draws draw
join :inputs line on line.position = draw.line
union all
select :run_id, :command.seq, lot_id, 'output', quantity, unit, slot, null, kind
from unnest(:arrived.lot_id, :arrived.quantity, :arrived.unit, :outputs.slot, :outputs.kind)
  as output(lot_id, quantity, unit, slot, kind)
