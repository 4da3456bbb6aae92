create table recalls (
  id uuid primary key,
  number integer not null unique,
  command_seq bigint not null,
  is_mock boolean not null,
  reason text not null,
  -- The names of the first few lots that it was given, and how many it started from.
  names text[] not null,
  root_count integer not null,
  -- What it starts from, where that is not a list of lots.
  supplier text,
  material text,
  equipment text,
  period tstzrange not null,
  -- When the question was put. A mock recall's duration runs from here to opened_at.
  started_at timestamptz not null,
  opened_at timestamptz not null,
  opened_by text not null,
  -- What it found at that moment.
  summary jsonb not null,
  closed_seq bigint
);

create index recalls_open on recalls (id) where closed_seq is null and not is_mock;
create index recalls_command on recalls (command_seq);
create index recalls_closed on recalls (closed_seq) where closed_seq is not null;

-- The lots that a recall was given. A container stands for all that was then inside it.
create table recall_roots (
  command_seq bigint not null,
  recall_id uuid not null,
  lot_id uuid not null,
  primary key (recall_id, lot_id)
);

create index recall_roots_command on recall_roots (command_seq);

-- Every lot that a real recall has reached, with stock or without.
create table recalled_lots (
  command_seq bigint not null,
  recall_id uuid not null,
  lot_id uuid not null,
  primary key (lot_id, recall_id)
);

create index recalled_lots_command on recalled_lots (command_seq);

create index holds_source on holds (source_id) where source = 'recall';
create index lots_supplier on lots (fold(supplier)) where supplier is not null and origin <> 'made';
