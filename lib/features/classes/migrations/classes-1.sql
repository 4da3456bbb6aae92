-- A class holds its own members, and those of every class inside it.
create table classes (
  kind text not null check (kind in ('material', 'equipment', 'person')),
  code text not null,
  name text not null,
  -- The class that it is inside.
  parent text,
  -- Material codes, equipment ids or account ids.
  members text[] not null,
  disabled boolean not null default false,
  version integer not null default 1,
  command_seq bigint not null,
  stamp xid8 not null default pg_current_xact_id(),
  primary key (kind, code),
  foreign key (kind, parent) references classes
);

create unique index classes_code on classes (kind, fold(code));
create index classes_parent on classes (kind, parent);
create index classes_stamp on classes (stamp);
