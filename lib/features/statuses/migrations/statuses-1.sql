-- A plant's own statuses for the lots of some materials, beside the built-in ones.
create table state_machines (
  name text primary key,
  -- {initial, statuses: [{name, colour, outcome, blocks}], transitions: [{verb, from, to}]}
  definition jsonb not null,
  version integer not null default 1,
  command_seq bigint not null,
  stamp xid8 not null default pg_current_xact_id()
);

create unique index state_machines_name on state_machines (fold(name));

create table material_machines (
  material text primary key references materials,
  machine text not null references state_machines
);

-- A lot with no row is in its machine's initial status, so making lots writes nothing here.
create table lot_states (
  lot_id uuid primary key,
  machine text not null,
  status text not null,
  stamp xid8 not null default pg_current_xact_id()
);

create index lot_states_stamp on lot_states (stamp, lot_id);

create table lot_state_changes (
  command_seq bigint not null,
  lot_id uuid not null,
  old_status text not null,
  new_status text not null,
  -- Null where the status was forced.
  verb text,
  reason text
);

create index lot_state_changes_lot on lot_state_changes (lot_id);
