-- The code never changes, so lots carry it and reads need no join.
create table materials (
  code text primary key,
  name text not null,
  -- Null for a material known only from imported history.
  unit text references units,
  shelf_life_days integer check (shelf_life_days >= 0),
  disabled boolean not null default false,
  version integer not null default 1,
  command_seq bigint not null,
  stamp xid8 not null default pg_current_xact_id()
);

create unique index materials_code on materials (fold(code));
create index materials_stamp on materials (stamp, code);
