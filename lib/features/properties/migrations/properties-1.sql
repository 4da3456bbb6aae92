-- Fields that a plant adds to its records. A dot in a name nests it: Size.Width.
create table properties (
  kind text not null check (kind in ('lot', 'run', 'material', 'equipment', 'person', 'order')),
  name text not null,
  type text not null check (type in ('integer', 'decimal', 'yes-no', 'text', 'date-time')),
  unit text references units,
  -- The materials whose lots, or the operations whose runs, have it. Empty for all.
  applies_to text[] not null,
  visible boolean not null,
  required boolean not null,
  retired boolean not null,
  version integer not null default 1,
  command_seq bigint not null,
  stamp xid8 not null default pg_current_xact_id(),
  primary key (kind, name)
);

create unique index properties_name on properties (kind, fold(name));

-- Earlier values are in the audit entries of the commands that changed them.
create table property_values (
  kind text not null,
  record text not null,
  -- On a run: the output material whose lots get this value when the run ends. Else empty.
  material text not null,
  -- On a run: the id of the one serial that gets it instead, which may not be a lot yet. Else empty.
  serial text not null default '',
  property text not null,
  value text not null,
  -- The value of a number, or a time in seconds, so that filters compare them as such.
  amount numeric,
  primary key (kind, record, material, serial, property)
);

create index property_values_search on property_values (kind, property, amount);
