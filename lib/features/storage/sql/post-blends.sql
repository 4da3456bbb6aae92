-- All in each tank goes into one new lot. Every part of the statement sees the tank as it was.
with blend as (
  select *, case when second_unit is not null then second_total end as second_quantity
  from :blends blend
), source as (
  select lot.id, lot.position, lot.tank, lot.quantity, lot.second_quantity, lot.unit, blend.activity_id
  from blend
  join fn.tank_contents lot on lot.tank = blend.tank
), flow as (
  select activity_id, tank, id as lot_id, 'input' as role, -1 as sign, quantity, second_quantity, unit
  from source
  union all
  select activity_id, tank, lot_id, 'output', 1, quantity, second_quantity, unit from blend
), emptied as (
  update lots lot
  set quantity = 0, second_quantity = lot.second_quantity * 0, stamp = fn.restamp(lot.stamp)
  from source where lot.id = source.id
), made as (
  insert into lots (
    id, command_seq, created_at, stamp, name, supplier, material, quantity, unit,
    second_quantity, second_unit, status, origin, location, expires)
  select
    lot_id, :command.seq, :command.time, pg_current_xact_id(), name, supplier, material, quantity,
    unit, second_quantity, second_unit, 'complete', 'made', tank, expires
  from blend
), posted as (
  insert into movements (
    command_seq, occurred_at, lot_id, activity_id, kind, quantity, second_quantity, location, site)
  select
    :command.seq, :command.time, lot_id, activity_id, 'blend', sign * quantity,
    sign * second_quantity, tank, (select site from equipment where id = tank)
  from flow
), activity as (
  insert into activities (id, command_seq, kind, equipment, began_at, ended_at)
  select activity_id, :command.seq, 'blend', tank, :command.time, :command.time from blend
), linked as (
  insert into links (activity_id, command_seq, lot_id, role, quantity, unit, kind)
  select
    activity_id, :command.seq, lot_id, role, quantity, unit,
    case when role = 'output' then 'product' end
  from flow
), gone as (
  update tank_entries entry set is_present = false from source where entry.position = source.position
), counted as (
  update storage_modes setting set next_blend = blend.number + 1
  from blend where setting.tank = blend.tank
)
insert into tank_entries (command_seq, lot_id, tank) select :command.seq, lot_id, tank from blend
