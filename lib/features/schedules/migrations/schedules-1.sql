-- Commands that run at set times. Process timers, which follow a lot, are another matter.
create table schedules (
  id uuid primary key,
  command_seq bigint not null unique,
  name text not null,
  type text not null,
  version integer not null,
  input jsonb not null,
  rule jsonb not null,
  time_zone text not null,
  creator_id uuid not null,
  creator_name text not null,
  state text not null default 'active' check (state in ('active', 'finished', 'cancelled')),
  -- The oldest occurrence that has no outcome yet.
  next_at timestamptz check ((next_at is not null) = (state = 'active')),
  fired integer not null default 0,
  not_applied integer not null default 0
);

create index schedules_due on schedules (next_at) where next_at is not null;

-- The latest outcomes of each timer. The commands themselves stay in the audit trail.
create table schedule_outcomes (
  schedule_id uuid not null references schedules,
  -- 1 for its first occurrence.
  number integer not null,
  due_at timestamptz not null,
  fired_at timestamptz not null,
  command_id uuid not null,
  status text not null check (status in ('applied', 'refused', 'failed')),
  output jsonb,
  refusal jsonb,
  error text,
  primary key (schedule_id, number)
);
