-- The public halves of the keys that people have on tablets, kept for good.
create table device_keys (
  id uuid primary key,
  account_id uuid not null references accounts,
  device_id uuid not null references devices,
  purpose text not null check (purpose in ('command', 'signature')),
  -- ECDSA P-256, as SubjectPublicKeyInfo in base64.
  public_key text not null,
  -- Moves on whenever its tablet checks in with it before then.
  expires_at timestamptz not null,
  command_seq bigint not null
);

create index device_keys_command on device_keys (command_seq);
