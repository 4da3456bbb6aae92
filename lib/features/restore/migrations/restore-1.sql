-- Signs passes and receipts. It lives in the database so that every copy of it knows its own word.
create table receipt_key (
  only_row boolean primary key default true check (only_row),
  secret text not null default gen_random_uuid()::text || gen_random_uuid()::text
);

insert into receipt_key default values;

-- Each time that the database was found to be an earlier copy.
create table restores (
  number integer primary key,
  ended_epoch uuid not null unique,
  -- A later one that only a tablet knew of: the copy is from before an earlier restore.
  lost_epoch uuid,
  noticed_at timestamptz not null,
  cause text not null check (cause in ('declared', 'tablet', 'audit', 'moved')),
  -- The person who declared it, or the tablet that showed it.
  witness text,
  reason text,
  -- The last entry that the database held then.
  last_entry_at timestamptz,
  -- Until when the first tablet's work waits for that of the others.
  gather_until timestamptz,
  signed_off_at timestamptz,
  signed_off_by text,
  sign_off_reason text,
  command_seq bigint not null
);

-- The tablets that have sent all their work again.
create table restore_deliveries (
  restore_number integer not null references restores,
  device_id uuid not null,
  delivered_at timestamptz not null,
  entries integer not null,
  primary key (restore_number, device_id)
);

-- Work that was sent again, until its turn comes. It is a queue and no record.
create table resent_work (
  device_id uuid not null,
  id uuid not null,
  -- When the server first took it.
  turn timestamptz not null,
  stage text not null default 'arriving' check (stage in ('arriving', 'delivered', 'prepared')),
  -- JSON, as text because an input that was refused may not fit jsonb.
  content text not null,
  primary key (device_id, id)
);

create index resent_work_turn on resent_work (stage, turn);
