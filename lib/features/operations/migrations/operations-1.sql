-- Each edit adds a version. A version never changes, apart from ceasing to be the current one.
create table operations (
  code text not null,
  version integer not null,
  name text not null,
  -- The ids of the equipment that it may run on.
  equipment text[] not null,
  -- Who signs off each run after the work, and what the signature means. Null for nobody.
  sign_off_role text,
  sign_off_meaning text,
  is_current boolean not null default true,
  command_seq bigint not null,
  stamp xid8 not null default pg_current_xact_id(),
  primary key (code, version)
);

create unique index operations_current on operations (fold(code)) where is_current;
create index operations_stamp on operations (stamp);

create table operation_slots (
  operation text not null,
  version integer not null,
  position integer not null,
  name text not null,
  role text not null check (role in ('input', 'output')),
  material text not null references materials,
  unit text not null references units,
  -- Where an input must come from, or where an output is put.
  location text references equipment,
  source text not null,
  -- The amount of a fixed slot, or the usual amount of a manual one.
  quantity numeric,
  -- The slots that a link or combine slot takes its quantity from.
  linked text[] not null,
  optional boolean not null,
  kind text,
  -- What the names that a station suggests for an output start with.
  prefix text,
  primary key (operation, version, name),
  foreign key (operation, version) references operations
);
