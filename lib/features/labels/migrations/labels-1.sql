-- A plant's own types of label. Each labels lots, pallets or locations, with more data fields.
create table label_types (
  name text primary key,
  subject text not null check (subject in ('lot', 'pallet', 'location')),
  -- [{name, property?, required}]
  fields jsonb not null,
  version integer not null default 1,
  command_seq bigint not null,
  stamp xid8 not null default pg_current_xact_id()
);

create unique index label_types_name on label_types (fold(name));

create table label_templates (
  name text primary key,
  layout jsonb not null,
  -- The printers that may print it. None means any.
  printers text[] not null default '{}',
  is_default boolean not null default false,
  disabled boolean not null default false,
  version integer not null default 1,
  -- Null for a built-in one that nobody has edited.
  command_seq bigint,
  stamp xid8 not null default pg_current_xact_id()
);

create unique index label_templates_name on label_templates (fold(name));
create index label_templates_stamp on label_templates (stamp, name);

insert into label_templates (name, is_default, layout) values
  ('Lot 100 × 50 mm', true, '{"type": "lot", "widthMm": 100, "heightMm": 50, "symbology": "code128",
    "fields": ["materialName", "quantity", "expires"]}'),
  ('Lot 50 × 25 mm', false, '{"type": "lot", "widthMm": 50, "heightMm": 25,
    "symbology": "datamatrix", "fields": ["materialName", "expires"]}'),
  ('Pallet 100 × 150 mm', true, '{"type": "pallet", "widthMm": 100, "heightMm": 150,
    "symbology": "code128", "fields": ["materialName", "material", "quantity", "expires"]}'),
  ('Location 100 × 50 mm', true, '{"type": "location", "widthMm": 100, "heightMm": 50,
    "symbology": "code128", "fields": ["path"]}');

create table label_printers (
  name text primary key,
  host text not null,
  port integer not null,
  dpi integer not null,
  is_default boolean not null,
  disabled boolean not null,
  version integer not null default 1,
  command_seq bigint not null,
  stamp xid8 not null default pg_current_xact_id()
);

create unique index label_printers_name on label_printers (fold(name));
create index label_printers_stamp on label_printers (stamp, name);

create table company_prefix (
  only_row boolean primary key default true check (only_row),
  prefix text not null,
  extension_digit integer not null,
  first_serial bigint not null,
  version integer not null default 1,
  command_seq bigint not null,
  stamp xid8 not null default pg_current_xact_id()
);

-- Every SSCC ever issued. Rows are only ever added.
create table ssccs (
  sscc text collate "C" primary key,
  lot_id uuid not null unique,
  command_seq bigint not null
);

create table label_jobs (
  id uuid primary key,
  command_seq bigint not null unique,
  -- The job whose labels it prints: itself or, for a reprint, the first print.
  source_id uuid not null,
  first_number integer not null,
  last_number integer not null,
  copies integer not null,
  reason text,
  -- The template as it was then.
  template text not null,
  layout jsonb not null,
  output text not null check (output in ('browser', 'pdf', 'printer')),
  printer text references label_printers,
  state text not null check (state in ('waiting', 'sending', 'done', 'failed', 'cancelled')),
  sent integer not null default 0,
  claimed_at timestamptz,
  fault text,
  fault_detail text
);

create index label_jobs_source on label_jobs (source_id);
create index label_jobs_open on label_jobs (state, printer, command_seq)
where state in ('waiting', 'sending', 'failed');

-- A bulk table, so it has no foreign keys. Rows are only ever added.
create table labels (
  job_id uuid not null,
  number integer not null,
  lot_id uuid,
  label_values jsonb not null,
  primary key (job_id, number)
);

create index labels_lot on labels (lot_id) where lot_id is not null;
