create table signature_scenarios (
  code text primary key,
  name text not null,
  -- {slots, mayReject, allowsOffline, limitMinutes}
  rules jsonb not null,
  version integer not null default 1,
  command_seq bigint not null,
  stamp xid8 not null default pg_current_xact_id()
);

create unique index signature_scenarios_code on signature_scenarios (fold(code));
create index signature_scenarios_stamp on signature_scenarios (stamp);

create table signature_guards (
  action text not null,
  -- A record's code, or '' for all that have no guard of their own.
  record text not null,
  -- Null once the guard is removed. The row stays, so that tablets learn of it.
  scenario text references signature_scenarios,
  -- Signed after the work, instead of before it.
  is_sign_off boolean not null,
  version integer not null default 1,
  command_seq bigint not null,
  stamp xid8 not null default pg_current_xact_id()
);

create unique index signature_guards_key on signature_guards (action, fold(record));
create index signature_guards_stamp on signature_guards (stamp);

-- One call for signatures: on a run, or on an action that waits for them.
create table signature_requests (
  id uuid primary key,
  position bigint generated always as identity,
  subject_kind text not null check (subject_kind in ('run', 'action')),
  -- The run, or the id under which the action will be applied.
  subject_id uuid not null,
  -- One more each time that the same people are asked again.
  subject_version integer not null default 1,
  -- The run and the lots that it is about.
  run_id uuid,
  lot_ids uuid[] not null default '{}',
  is_sign_off boolean not null default false,
  -- Copied when it opens, so that later edits of the plant do not change who must sign.
  scenarios text[] not null default '{}',
  rules jsonb not null,
  -- {type, version, input, replaces}
  action jsonb,
  action_fingerprint text,
  -- Equal for two actions of which only the later can be meant.
  action_key text,
  opened_at timestamptz not null,
  opened_by_id uuid not null,
  opened_by text not null,
  command_seq bigint not null,
  -- Null while it is pending.
  outcome text check (outcome in ('approved', 'rejected', 'aborted', 'expired', 'lapsed')),
  -- {time, by, reason}, or {time, isChanged}, where no signature ended it.
  ending jsonb,
  ended_seq bigint,
  -- The command that opened the next request in its place.
  replaced_seq bigint,
  -- Null for a request that no station shows.
  stamp xid8
);

create index signature_requests_subject on signature_requests (subject_id);
create index signature_requests_run on signature_requests (run_id) where run_id is not null;
create index signature_requests_lots on signature_requests using gin (lot_ids);
create index signature_requests_pending on signature_requests (opened_at, position)
  where outcome is null;
create unique index signature_requests_action on signature_requests (action_key)
  where outcome is null;
create index signature_requests_stamp on signature_requests (stamp, id) where stamp is not null;
create index signature_requests_command on signature_requests (command_seq);
create index signature_requests_ended on signature_requests (ended_seq) where ended_seq is not null;
create index signature_requests_replaced on signature_requests (replaced_seq)
  where replaced_seq is not null;

-- Each holds the signer and the content as they were at signing.
create table signatures (
  request_id uuid not null references signature_requests,
  slot integer not null,
  signer_id uuid not null references accounts,
  signer_login text not null,
  signer_name text not null,
  role text not null,
  meaning text not null,
  decision text not null check (decision in ('approved', 'rejected')),
  comment text,
  signed_at timestamptz not null,
  time_zone text not null,
  content jsonb not null,
  fingerprint text not null,
  -- For one made offline: {statement, shown, key, signature}, from which anyone can verify it again.
  evidence jsonb,
  command_seq bigint not null,
  primary key (request_id, slot),
  unique (request_id, signer_id)
);

create index signatures_command on signatures (command_seq);

-- What a right password is exchanged for. Signing uses it up.
create table signing_proofs (
  proof_hash text primary key,
  request_id uuid not null references signature_requests,
  slot integer not null,
  fingerprint text not null,
  signer_id uuid not null references accounts,
  -- Who was logged in where the password was typed. Nobody else can present the proof.
  holder_id uuid not null,
  expires_at timestamptz not null
);
