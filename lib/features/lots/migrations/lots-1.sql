-- These tables take a million rows in one command, so they have no foreign keys or triggers.
-- Commands check references once per set.
create table lots (
  id uuid primary key,
  command_seq bigint not null,
  created_at timestamptz not null,
  -- The transaction that last changed it, for tablets. Null for a child made in bulk, which
  -- tablets learn of through its parent.
  stamp xid8,
  -- The command that reversed the one that created it.
  reversed_by bigint,
  parent_id uuid,
  expires date,
  open_holds integer not null default 0 check (open_holds >= 0),
  -- A container holds other lots and no stock of its own.
  is_container boolean not null default false,
  is_serial boolean not null default false,
  name text not null,
  -- The supplier's lot number, which need not be unique.
  number text,
  supplier text,
  material text,
  -- The sum of its movements, in its unit. Null where no quantity was ever recorded.
  quantity numeric constraint lots_stock check (quantity >= 0),
  unit text,
  second_quantity numeric check (second_quantity >= 0),
  second_unit text,
  -- It shows as "hold" instead while open_holds is above zero.
  status text not null check (status in ('active', 'complete', 'scrapped', 'shipped', 'terminated')),
  origin text not null check (origin in ('received', 'made', 'started', 'imported')),
  level text,
  location text
);

create unique index lots_name on lots (fold(name));
create index lots_number on lots (fold(number)) where number is not null;
create index lots_material on lots (material);
create index lots_parent on lots (parent_id) where parent_id is not null;
-- The other lots that a command created are found through its movements.
create index lots_containers on lots (command_seq) where is_container;
create index lots_stamp on lots (stamp, id) where stamp is not null;

-- The ledger. Rows are only ever added.
create table movements (
  command_seq bigint not null,
  occurred_at timestamptz not null,
  lot_id uuid not null,
  activity_id uuid,
  kind text not null,
  -- Signed, in the lot's unit.
  quantity numeric not null,
  second_quantity numeric,
  -- As the sender gave it, where that was in another unit.
  entered_quantity numeric,
  entered_unit text,
  location text,
  site text
);

create index movements_lot on movements (lot_id);
create index movements_command on movements (command_seq);

-- A lot's earlier state, each time something other than its stock changed. It gives old values to
-- the audit trail, past containers to a trace, and a reversal what to restore.
create table lot_changes (
  command_seq bigint not null,
  lot_id uuid not null,
  old_parent_id uuid,
  new_parent_id uuid,
  old_expires date,
  new_expires date,
  became_container boolean not null default false,
  old_status text not null,
  new_status text not null,
  old_location text,
  new_location text
);

create index lot_changes_lot on lot_changes (lot_id);
create index lot_changes_command on lot_changes (command_seq);
create index lot_changes_joined on lot_changes (new_parent_id, command_seq)
where new_parent_id is not null and new_parent_id is distinct from old_parent_id;
create index lot_changes_left on lot_changes (old_parent_id, command_seq)
where old_parent_id is not null and new_parent_id is distinct from old_parent_id;
