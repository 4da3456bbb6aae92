-- A storage unit with no row here is Free. One in any other mode is called a tank.
create table storage_modes (
  tank text primary key references equipment,
  mode text not null check (mode in ('free', 'single', 'fifo', 'lifo', 'blend')),
  -- A blend is named with this and the next free number.
  blend_prefix text,
  next_blend bigint not null default 1,
  version integer not null default 1,
  command_seq bigint not null,
  stamp xid8 not null default pg_current_xact_id()
);

create unique index storage_modes_prefix on storage_modes (fold(blend_prefix));
create index storage_modes_stamp on storage_modes (stamp, tank);

-- Each arrival of a lot in a tank. One that has left keeps its row, so that a reversal or a
-- correction can put it back where it stood.
create table tank_entries (
  position bigint generated always as identity primary key,
  command_seq bigint not null,
  lot_id uuid not null,
  is_present boolean not null default true,
  tank text not null
);

create index tank_entries_lot on tank_entries (lot_id);
create index tank_entries_present on tank_entries (tank, position) where is_present;
