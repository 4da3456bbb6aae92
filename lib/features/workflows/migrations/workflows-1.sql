-- Each edit adds a version, and a lot keeps the one that it entered.
create table workflows (
  code text not null,
  version integer not null,
  name text not null,
  -- [{name, start, stop, minSeconds, maxSeconds, whenLate}]
  timers jsonb not null,
  is_current boolean not null default true,
  command_seq bigint not null,
  stamp xid8 not null default pg_current_xact_id(),
  primary key (code, version)
);

create unique index workflows_current on workflows (fold(code)) where is_current;
create index workflows_stamp on workflows (stamp);

create table workflow_steps (
  workflow text not null,
  version integer not null,
  position integer not null,
  name text not null,
  operation text not null,
  -- Where a lot goes unless the run chooses a path. Null ends the workflow.
  next text,
  -- [{to, kind}]
  paths jsonb not null,
  primary key (workflow, version, name),
  foreign key (workflow, version) references workflows
);

-- Where a lot stands. All that is inside it follows, and has no row of its own.
create table lot_progress (
  lot_id uuid primary key,
  stamp xid8 not null,
  version integer,
  -- Null once the lot has left its workflow, so that tablets learn of that.
  workflow text,
  -- Null once it has finished.
  step text,
  -- Those that are running: [{name, stop, earliest, latest, whenLate}]
  timers jsonb not null
);

create index lot_progress_stamp on lot_progress (stamp, lot_id);

-- Each command that changed a lot's progress, or relied on it.
create table progress_changes (
  command_seq bigint not null,
  lot_id uuid not null,
  reversed_by bigint,
  is_change boolean not null,
  old_version integer,
  new_version integer,
  old_workflow text,
  new_workflow text,
  old_step text,
  new_step text,
  old_timers jsonb not null,
  primary key (command_seq, lot_id)
);

create index progress_changes_lot on progress_changes (lot_id, command_seq);

-- One look here lets production commands skip all the subjects that a plant has never set up.
create table subjects_in_use (
  subject text primary key check (subject in ('workflows', 'orders', 'messages'))
);
