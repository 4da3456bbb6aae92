-- Each edit adds a version. A version never changes, apart from ceasing to be the current one.
create table instructions (
  code text not null,
  version integer not null,
  name text not null,
  sections jsonb not null,
  pictures text[] not null,
  is_current boolean not null default true,
  command_seq bigint not null,
  stamp xid8 not null default pg_current_xact_id(),
  primary key (code, version)
);

create unique index instructions_current on instructions (fold(code)) where is_current;
create index instructions_stamp on instructions (stamp);

create table instruction_pictures (
  sha256 text primary key references files,
  type text not null,
  -- Null until an instruction uses it.
  stamp xid8
);

create index instruction_pictures_stamp on instruction_pictures (stamp, sha256);

-- It holds for every version of the operation.
create table operation_instructions (
  operation text primary key,
  instructions text[] not null,
  version integer not null default 1,
  command_seq bigint not null,
  stamp xid8 not null default pg_current_xact_id()
);

create index operation_instructions_stamp on operation_instructions (stamp, operation);

-- A run's copy: the version that it works to, and what holds for this run alone.
create table run_instructions (
  run_id uuid not null,
  code text not null,
  version integer not null,
  position integer not null,
  limits jsonb not null default '[]',
  aborted jsonb,
  stamp xid8 not null default pg_current_xact_id(),
  primary key (run_id, code),
  foreign key (code, version) references instructions
);

create index run_instructions_stamp on run_instructions (stamp);

-- Rows are only ever added: a correction is the item's next revision.
create table instruction_entries (
  run_id uuid not null,
  code text not null,
  item integer not null,
  revision integer not null,
  command_seq bigint not null,
  entered jsonb not null,
  -- Each with the limits that it was judged by, and what its field asks for.
  breaches jsonb not null,
  comment text,
  reason text,
  entered_by text not null,
  entered_at timestamptz not null,
  primary key (run_id, code, item, revision),
  foreign key (run_id, code) references run_instructions
);
