-- The scanner settings, which are one row, and the plant's own patterns and rules.
create table barcode_setup (
  kind text not null check (kind in ('settings', 'pattern', 'rule')),
  name text not null,
  definition jsonb not null,
  version integer not null default 1,
  command_seq bigint not null,
  stamp xid8 not null default pg_current_xact_id()
);

create unique index barcode_setup_name on barcode_setup (kind, fold(name));

create table gtins (
  gtin text primary key check (gtin ~ '^[0-9]{14}$'),
  material text not null references materials,
  -- What one such item holds. The unit is kept with it, since a material's unit can change.
  quantity numeric check (quantity > 0),
  unit text references units,
  enabled boolean not null,
  version integer not null default 1,
  command_seq bigint not null,
  stamp xid8 not null default pg_current_xact_id()
);

create index gtins_stamp on gtins (stamp, gtin);
create index gtins_material on gtins (material);

create table scan_log (
  id bigint generated always as identity primary key,
  -- By the tablet's clock.
  scanned_at timestamptz not null,
  text text not null,
  results jsonb not null,
  command_seq bigint not null
);
