-- A run is an activity, and shares its id.
create table runs (
  id uuid primary key,
  -- The command that ended or cancelled it.
  ended_seq bigint,
  -- The transaction that last changed it. Null for a run recorded whole, which no station shows.
  stamp xid8,
  version integer,
  -- Null where the sender named none, or only a name that the plant has not defined.
  operation text,
  equipment text,
  status text not null check (status in ('open', 'ended', 'cancelled')),
  begun_by text not null,
  ended_by text
);

create index runs_open on runs (equipment) where status = 'open';
create index runs_stamp on runs (stamp, id) where stamp is not null;

-- One lot's time in one slot of a station's run. A change adds a row and retires the one before.
create table run_uses (
  run_id uuid not null,
  lot_id uuid not null,
  -- The output that an input went into, or the parent of a serial.
  within_id uuid,
  command_seq bigint not null,
  -- The command that changed, removed or reversed it.
  retired_by bigint,
  -- As in links: where an input's use began, or an output closed, if not with the run itself.
  boundary_seq bigint,
  began_at timestamptz not null,
  -- Null while the lot is in the slot.
  ended_at timestamptz,
  -- With the run and the role, this names the use through all its changes.
  number integer not null,
  -- 2 where the slot came back to an input after switching away from it.
  turn integer not null,
  is_container boolean not null,
  -- The lot was there before the run, so it never becomes active.
  is_rework boolean not null,
  role text not null,
  slot text not null,
  location text,
  -- In the slot's unit. Null until it is entered.
  quantity numeric,
  -- What is posted, in the lot's unit.
  stock numeric not null,
  final_status text
);

create index run_uses_run on run_uses (run_id, role);
create index run_uses_outputs on run_uses (lot_id) where role = 'output' and retired_by is null;
create index run_uses_barred on run_uses (lot_id)
where ended_at is null and retired_by is null and final_status <> 'complete' and not is_rework;

alter table links add column use_number integer;

-- Each Update and End, with the run's steps and crew as it left them.
create table run_saves (
  run_id uuid not null,
  command_seq bigint not null,
  reversed_by bigint,
  steps jsonb not null,
  crew jsonb not null,
  primary key (run_id, command_seq)
);

-- Tablets list people for personnel slots, so each change to an account must reach them.
alter table accounts add column listed_stamp xid8 not null default pg_current_xact_id();

create function restamp_account() returns trigger language plpgsql as $$
begin
  new.listed_stamp := pg_current_xact_id();
  return new;
end
$$;

create trigger accounts_restamp before update of login, name, active on accounts
for each row execute function restamp_account();
