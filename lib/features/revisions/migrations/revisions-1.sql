-- The revision that another was copied from.
create table revision_origins (
  kind text not null,
  code text not null,
  version integer not null,
  origin_code text not null,
  origin_version integer not null,
  primary key (kind, code, version)
);

-- One table for every kind, so that a plant which hides nothing pays one empty look per command.
-- A restored record keeps its row, which is how tablets learn of it.
create table hidden_records (
  kind text not null,
  -- The record's code, or an equipment id.
  key text not null,
  hidden_at timestamptz,
  command_seq bigint not null,
  stamp xid8 not null default pg_current_xact_id(),
  primary key (kind, key)
);

create index hidden_records_stamp on hidden_records (stamp);
