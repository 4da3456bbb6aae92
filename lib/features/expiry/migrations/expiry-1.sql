-- The empty site stands for the whole plant.
create table site_time_zones (
  site text primary key,
  time_zone text not null,
  command_seq bigint not null,
  stamp xid8 not null default pg_current_xact_id()
);

-- A row for each lot that a deviation named, and for each inside it that has an expiry date.
create table expiry_deviations (
  command_seq bigint not null,
  lot_id uuid not null,
  until date not null,
  reason text not null,
  stamp xid8 not null default pg_current_xact_id(),
  primary key (lot_id, command_seq)
);

create index expiry_deviations_command on expiry_deviations (command_seq);
create index expiry_deviations_stamp on expiry_deviations (stamp);
