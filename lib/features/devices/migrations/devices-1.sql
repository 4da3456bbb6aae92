-- Paired tablets. One is revoked, never deleted, since commands name it.
create table devices (
  id uuid primary key,
  name text not null,
  code text not null constraint devices_code unique,
  credential_hash text not null constraint devices_credential unique,
  -- The id of the equipment that its station screen opens on.
  station text,
  paired_at timestamptz not null,
  paired_by text not null,
  revoked_at timestamptz,
  version integer not null default 1,
  command_seq bigint not null
);

create table pairing_codes (
  code_hash text primary key,
  name text not null,
  station text,
  offered_by text not null,
  expires_at timestamptz not null
);

-- What each tablet last said of itself. It is a gauge and no record, so no command writes it.
create table device_reports (
  device_id uuid primary key,
  contact_at timestamptz not null,
  unsent integer not null,
  -- By the server's clock.
  oldest_unsent_at timestamptz,
  -- How far its clock is behind the server's.
  clock_offset_ms bigint not null
);
