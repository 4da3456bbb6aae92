create table work_messages (
  code text primary key,
  text text not null,
  -- It is attached to exactly one of a material, an order, a workflow's step and a lot.
  material text references materials,
  order_code text references orders,
  workflow text,
  step text,
  lot_id uuid,
  recipients text[] not null,
  holds boolean not null,
  is_recorded boolean not null,
  is_active boolean not null,
  version integer not null default 1,
  command_seq bigint not null,
  stamp xid8 not null default pg_current_xact_id(),
  check (num_nonnulls(material, order_code, step, lot_id) = 1)
);

create unique index work_messages_code on work_messages (fold(code));
create index work_messages_stamp on work_messages (stamp, code);

-- A run that is saved several times meets each message once for each lot.
create table message_matches (
  run_id uuid not null,
  message text not null,
  lot_id uuid not null,
  primary key (run_id, message, lot_id)
);

-- Each time that a recorded message met a lot, in the words that it had then.
create table message_history (
  position bigint generated always as identity primary key,
  command_seq bigint not null,
  run_id uuid not null,
  lot_id uuid not null,
  message text not null,
  text text not null,
  held boolean not null
);

create index message_history_lot on message_history (lot_id);

-- Written with the command, so that there is mail only for work that was committed. Each recipient
-- has a row, so that one bad address neither blocks nor doubles the others' mail.
create table mail (
  position bigint generated always as identity primary key,
  id uuid not null unique default gen_random_uuid(),
  command_seq bigint not null,
  recipient text not null,
  -- What fills the subject and the body.
  facts jsonb not null,
  state text not null default 'waiting' check (state in ('waiting', 'sent', 'failed')),
  attempts integer not null default 0,
  queued_at timestamptz not null default now(),
  due_at timestamptz not null default now(),
  sent_at timestamptz,
  error text
);

create index mail_due on mail (due_at) where state = 'waiting';
create index mail_unsent on mail (position) where state <> 'sent';
