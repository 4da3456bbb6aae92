-- Each edit adds a version, and a lot keeps the one that it was made with.
create table bills (
  code text not null,
  version integer not null,
  material text not null references materials,
  -- How much of the material the lines make.
  quantity numeric not null check (quantity > 0),
  -- [{material, quantity}], each in its material's unit.
  lines jsonb not null,
  is_default boolean not null,
  is_current boolean not null default true,
  command_seq bigint not null,
  primary key (code, version)
);

create unique index bills_current on bills (fold(code)) where is_current;
create unique index bills_default on bills (material) where is_current and is_default;

create table orders (
  code text primary key,
  material text not null references materials,
  -- In the material's unit.
  quantity numeric not null check (quantity > 0),
  due date,
  workflow text,
  -- Null stands for the material's default.
  bill text,
  -- Where its work is listed: on this equipment and all under it. Null for anywhere.
  equipment text references equipment,
  state text not null check (state in ('planned', 'released', 'closed', 'cancelled')),
  version integer not null default 1,
  command_seq bigint not null,
  stamp xid8 not null default pg_current_xact_id()
);

create unique index orders_code on orders (fold(code));
create index orders_stamp on orders (stamp, code);

-- A lot without a row takes the order and bill of the nearest container that has one.
create table lot_orders (
  lot_id uuid primary key,
  command_seq bigint not null,
  bill_version integer,
  bill text,
  order_code text
);

create index lot_orders_command on lot_orders (command_seq);
create index lot_orders_order on lot_orders (order_code) where order_code is not null;

-- Each command that worked for an order. Adding rows, not updating a total, lets stations that
-- share an order work without waiting for each other.
create table order_work (
  command_seq bigint not null,
  order_code text not null,
  reversed_by bigint,
  run_id uuid,
  -- What it added to the finished quantity, or took from it.
  produced numeric not null,
  primary key (command_seq, order_code)
);

create index order_work_order on order_work (order_code);
create index order_work_run on order_work (run_id) where run_id is not null;
