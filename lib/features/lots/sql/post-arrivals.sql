insert into movements (
  command_seq, occurred_at, lot_id, activity_id, kind, quantity, second_quantity,
  entered_quantity, entered_unit, location, site)
select
  :command.seq, :command.time, lot_id, :activity::uuid, :kind, quantity, second_quantity,
  case when entered_unit <> unit then entered_quantity end, nullif(entered_unit, unit),
  location, (select site from equipment where id = location)
from unnest(
  :arrived.lot_id, :arrived.quantity, :arrived.unit, :arrivals.second_quantity,
  :arrivals.quantity, :arrivals.unit, :arrived.location
) as arrival(lot_id, quantity, unit, second_quantity, entered_quantity, entered_unit, location)
