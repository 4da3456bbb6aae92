-- Each event that was imported, or that an error declaration named before it came.
create table epcis_events (
  key uuid primary key,
  -- A digest of its eventID.
  id_key uuid,
  occurred_at timestamptz not null,
  command_seq bigint not null,
  withdrawn_by bigint
);

create index epcis_events_id on epcis_events (id_key) where id_key is not null;
create index epcis_events_command on epcis_events (command_seq);
create index epcis_events_withdrawn on epcis_events (withdrawn_by) where withdrawn_by is not null;

-- The lot that each identifier was found to mean. It is looked for again only if that was reversed.
create table epcis_lots (
  key text collate "C" not null,
  identifier text not null,
  lot_id uuid not null,
  command_seq bigint not null
);

create index epcis_lots_key on epcis_lots (key);
create index epcis_lots_lot on epcis_lots (lot_id);
create index epcis_lots_command on epcis_lots (command_seq);

-- What aggregation events said. They arrive in any order, so containment is worked out from all.
create table epcis_packings (
  event_key uuid not null,
  occurred_at timestamptz not null,
  command_seq bigint not null,
  -- Orders the events of one command that have the same time.
  event_position integer not null,
  parent_id uuid not null,
  -- Null where a container was emptied.
  child_id uuid,
  is_packed boolean not null
);

create index epcis_packings_event on epcis_packings (event_key);
create index epcis_packings_parent on epcis_packings (parent_id, child_id);
create index epcis_packings_emptied on epcis_packings (parent_id) where child_id is null;
create index epcis_packings_child on epcis_packings (child_id);
create index epcis_packings_command on epcis_packings (command_seq);

-- The event that a row came from, for an error declaration to withdraw it by.
alter table links add column event_key uuid;
alter table shipments add column event_key uuid;
-- The container that the event named as its input, where this lot was inside it.
alter table links add column packed_in uuid;

create index links_event on links (event_key) where event_key is not null;
create index shipments_event on shipments (event_key) where event_key is not null;
