-- Lot 1 is the pallet, the trays follow, and then their units.
insert into lots (
  id, command_seq, created_at, stamp, parent_id, is_container, is_serial, name, material,
  quantity, unit, status, origin, location)
select
  fn.nth_id(:prefix, n), :seq, :time, case when parent is null then pg_current_xact_id() end,
  fn.nth_id(:prefix, parent), not is_unit, is_unit, name, 'phone',
  is_unit::integer, 'ea', 'active', 'started', 'Store'
from (
  select 1 as n, null::integer as parent, false as is_unit, :name::text as name
  union all
  select 1 + tray, 1, false, :name || '-' || lpad(tray::text, 3, '0')
  from generate_series(1, :trays::integer) tray
  union all
  select
    1 + :trays + (tray - 1) * :units::integer + unit, 1 + tray, true,
    :name || '-' || lpad(tray::text, 3, '0') || '-' || lpad(unit::text, 4, '0')
  from (select tray, generate_series(1, :units) as unit from generate_series(1, :trays) tray) units
) lot
