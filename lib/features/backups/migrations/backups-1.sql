create table backup_settings (
  only_row boolean primary key default true check (only_row),
  is_scheduled boolean not null default true,
  every_hours integer not null default 24,
  at_hour integer not null default 2,
  keep integer not null default 7,
  version integer not null default 1,
  command_seq bigint
);

insert into backup_settings default values;

-- What all servers must agree on. Which files there are is read from the folder.
create table backup_state (
  only_row boolean primary key default true check (only_row),
  -- A new plant waits for its first scheduled time.
  scheduled_at timestamptz not null default now(),
  requested_at timestamptz,
  tried_at timestamptz,
  failure text,
  warned_at timestamptz,
  last_at timestamptz,
  last_bytes bigint,
  last_server text,
  last_file text
);

insert into backup_state default values;
