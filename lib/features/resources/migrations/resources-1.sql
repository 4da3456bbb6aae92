-- What equipment is doing, apart from what it is. An item with no row is available, at version 1.
-- Writers take turns through the lock on the equipment's own row.
create table resource_states (
  equipment_id text primary key references equipment,
  version bigint not null,
  -- As last set by hand or by a program.
  condition text not null default 'available'
    check (condition in ('available', 'running', 'down', 'maintenance')),
  command_id uuid not null,
  changed_by text not null,
  -- The reservation, which stays here after its end until the next write clears it.
  holder_id uuid,
  holder_name text,
  reservation_id uuid,
  reserved_at timestamptz,
  reserved_until timestamptz,
  reserved_seconds integer,
  -- Those whose reservation ran out, and who have neither reserved again nor released it.
  late_holders uuid[] not null default '{}',
  stamp xid8 not null default pg_current_xact_id()
);

create index resource_states_stamp on resource_states (stamp, equipment_id);

create index commands_on_resources on commands (recorded_at)
where type in (
  'equipment.set-status', 'equipment.reserve', 'equipment.renew', 'equipment.release',
  'run.begin', 'run.end', 'run.cancel');
