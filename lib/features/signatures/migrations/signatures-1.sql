-- One call for signatures on one record, which is its subject.
create table signature_requests (
  id uuid primary key,
  position bigint generated always as identity,
  subject_kind text not null,
  subject_id uuid not null,
  state text not null default 'pending' check (state in ('pending', 'approved')),
  opened_at timestamptz not null,
  opened_by text not null,
  command_seq bigint not null
);

create index signature_requests_subject on signature_requests (subject_id);
create index signature_requests_pending on signature_requests (opened_at, position)
  where state = 'pending';

-- Copied when the request opens, so that later edits of the plant do not change who must sign.
create table signature_slots (
  request_id uuid not null references signature_requests,
  slot integer not null,
  role text not null,
  meaning text not null,
  primary key (request_id, slot)
);

-- Each holds the signer and the content as they were at signing.
create table signatures (
  request_id uuid not null,
  slot integer not null,
  signer_id uuid not null references accounts,
  signer_login text not null,
  signer_name text not null,
  role text not null,
  meaning text not null,
  decision text not null check (decision in ('approved')),
  comment text,
  signed_at timestamptz not null,
  time_zone text not null,
  content jsonb not null,
  fingerprint text not null,
  command_seq bigint not null,
  primary key (request_id, slot),
  foreign key (request_id, slot) references signature_slots
);

create function refuse_signature_change() returns trigger language plpgsql as $$
begin
  raise 'A signature is never changed or removed';
end
$$;

create trigger signatures_are_permanent before update or delete or truncate on signatures
for each statement execute function refuse_signature_change();

-- What a right password is exchanged for. Signing uses it up.
create table signing_proofs (
  proof_hash text primary key,
  request_id uuid not null,
  slot integer not null,
  fingerprint text not null,
  signer_id uuid not null references accounts,
  -- Who was logged in where the password was typed. Nobody else can present the proof.
  holder_id uuid not null,
  expires_at timestamptz not null,
  foreign key (request_id, slot) references signature_slots
);
