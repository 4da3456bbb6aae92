-- One row per lot that left, never per pallet, so a recall finds customers straight from lots.
create table shipments (
  command_seq bigint not null,
  shipped_at timestamptz not null,
  reversed_by bigint,
  lot_id uuid not null,
  -- The container that was named, where the lot left inside one.
  container_id uuid,
  quantity numeric,
  unit text,
  customer text not null,
  reference text
);

create index shipments_lot on shipments (lot_id);
create index shipments_command on shipments (command_seq);
create index shipments_reference on shipments (fold(reference)) where reference is not null;
