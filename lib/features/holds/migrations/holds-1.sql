-- One row per hold that somebody or something placed.
create table holds (
  id uuid primary key,
  command_seq bigint not null,
  placed_at timestamptz not null,
  -- The lot that was named. The hold also covers what is inside it.
  lot_id uuid not null,
  -- The record through which alone it lifts, such as a recall.
  source_id uuid,
  -- "manual" for one that lot.release may lift.
  source text not null,
  reason text not null,
  placed_by text not null
);

create index holds_command on holds (command_seq);

-- Each lot that a hold covers or covered. A lot's open_holds counts its unreleased rows.
create table held_lots (
  command_seq bigint not null,
  released_seq bigint,
  hold_id uuid not null,
  lot_id uuid not null
);

create index held_lots_lot on held_lots (lot_id);
create index held_lots_hold on held_lots (hold_id);
create index held_lots_command on held_lots (command_seq);
create index held_lots_released on held_lots (released_seq) where released_seq is not null;
