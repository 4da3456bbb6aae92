insert into movements (
  command_seq, occurred_at, lot_id, kind, quantity, second_quantity,
  entered_quantity, entered_unit, location, site)
select
  :command.seq, :command.time, lot_id, 'start', :started.quantity, :second_quantity,
  case when :unit <> :started.unit then :leaf_quantity end, nullif(:unit, :started.unit),
  :place.id, :place.site
from unnest((:tree.lot_id)[cardinality(:tree.lot_id) - :leaf_count + 1:]) lot_id
