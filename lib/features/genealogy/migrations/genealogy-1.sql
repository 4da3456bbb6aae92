-- Genealogy runs input → activity → output, so 100 inputs and 10,000 outputs cost 10,100 links.
create table activities (
  id uuid primary key,
  command_seq bigint not null,
  -- Null while a run is open, and for imported history that gave no time.
  ended_at timestamptz,
  began_at timestamptz,
  -- The command that reversed it.
  reversed_by bigint,
  kind text not null check (kind in ('run', 'split', 'merge', 'blend', 'import')),
  -- What to call it: an operation's name, or an imported run's.
  name text,
  equipment text
);

create table links (
  activity_id uuid not null,
  lot_id uuid not null,
  command_seq bigint not null,
  -- An input reaches every output of its activity, except those that closed before its use began.
  -- For an input, the command with which its use began; for an output, the one that closed it.
  -- Null is the activity's start for an input, and its end for an output.
  boundary_seq bigint,
  -- The command that took it out of the live trace.
  reversed_by bigint,
  -- The one output that this input went into, if it did not go into all.
  into_lot_id uuid,
  role text not null check (role in ('input', 'output')),
  quantity numeric,
  unit text,
  slot text,
  -- For an output: product, by-product or scrap.
  kind text
);

create index links_lot on links (lot_id, role);
create index links_activity on links (activity_id, role);
create index links_into on links (into_lot_id) where into_lot_id is not null;
create index links_boundary on links (activity_id, role, boundary_seq) where boundary_seq is not null;
