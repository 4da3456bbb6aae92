with inserted as (
  insert into lots (
    id, command_seq, created_at, stamp, name, supplier, material, quantity, unit,
    second_quantity, second_unit, status, origin, level, location, expires)
  select
    lot_id, :command.seq, :command.time, pg_current_xact_id(), name, supplier, material, quantity,
    unit, second_quantity, second_unit, status, 'made', level, location, expires
  from :made made
)
insert into movements (
  command_seq, occurred_at, lot_id, activity_id, kind, quantity, second_quantity, location, site)
select
  :command.seq, :command.time, lot_id, :activity_id, :kind, quantity, second_quantity, location,
  (select site from equipment where id = location)
from :made made
