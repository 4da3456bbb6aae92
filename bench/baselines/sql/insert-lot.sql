-- The unique index checks the name. A lot with no parent is the tray.
insert into lots (
  id, command_seq, created_at, stamp, parent_id, is_container, is_serial, name, material,
  quantity, unit, status, origin, location)
values (
  :id, :seq, :time, case when :parent_id::uuid is null then pg_current_xact_id() end, :parent_id,
  :parent_id is null, :parent_id is not null, :name, 'phone',
  (:parent_id is not null)::integer, 'ea', 'active', 'started', 'Store')
