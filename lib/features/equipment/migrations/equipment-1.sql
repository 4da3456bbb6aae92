-- Lines and storage alike. A lot's location is a piece of equipment.
create table equipment (
  id text primary key,
  name text not null,
  path text not null,
  parent_id text references equipment,
  -- The id of the site that it belongs to, which ledger rows carry.
  site text not null,
  level text not null check (level in (
    'enterprise', 'site', 'area', 'line', 'cell-group', 'cell', 'storage-zone', 'storage-unit')),
  -- How many runs may be open on it at once.
  capacity integer not null default 1 check (capacity > 0),
  disabled boolean not null default false,
  version integer not null default 1,
  command_seq bigint not null,
  stamp xid8 not null default pg_current_xact_id()
);

create unique index equipment_id on equipment (fold(id));
create unique index equipment_path on equipment (fold(path));
create index equipment_parent on equipment (parent_id);
create index equipment_stamp on equipment (stamp, id);
