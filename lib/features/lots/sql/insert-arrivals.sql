insert into lots (
  id, command_seq, created_at, stamp, name, number, supplier, material, quantity, unit,
  second_quantity, second_unit, status, origin, location, expires)
select
  id, :command.seq, :command.time, pg_current_xact_id(), name, number, supplier, material,
  quantity, unit, second_quantity, second_unit, status, :origin, location, expires
from unnest(
  :arrived.lot_id, :arrivals.name, :arrivals.number, :arrivals.supplier, :arrived.material,
  :arrived.quantity, :arrived.unit, :arrivals.second_quantity, :arrivals.second_unit,
  :arrivals.status, :arrived.location, :arrived.expires, :arrivals.rework
) as arrival(
  id, name, number, supplier, material, quantity, unit, second_quantity, second_unit,
  status, location, expires, rework)
where rework is not true
