-- People and API tokens. An account is deactivated, never deleted, so its login is never reused.
create table accounts (
  id uuid primary key,
  kind text not null check (kind in ('person', 'token')),
  login text not null,
  name text not null,
  roles text[] not null,
  -- A person's scrypt hash, or a token's SHA-256. Null while a revoked password is not replaced.
  secret_hash text,
  -- When its owner chose the password. Null for one that an administrator gave them.
  password_chosen_at timestamptz,
  -- Used by several people or by a machine, so it cannot sign.
  shared boolean not null default false,
  -- Null to follow the choice at login, and then the browser.
  language text,
  active boolean not null default true,
  -- Wrong passwords since the last right one.
  failures integer not null default 0,
  locked_at timestamptz,
  -- The commands that record who verified the person, and that the person accepted.
  verified_seq bigint,
  accepted_seq bigint,
  -- Tablet keys made before these commands have ended, or are revoked.
  keys_ended_seq bigint not null default 0,
  keys_revoked_seq bigint not null default 0,
  version integer not null default 1,
  created_at timestamptz not null,
  command_seq bigint not null
);

create unique index accounts_login on accounts (fold(login)) where kind = 'person';
create unique index accounts_token on accounts (secret_hash) where kind = 'token';

-- Kept to refuse their reuse, and to notice when a revoked one is tried.
create table old_passwords (
  account_id uuid not null references accounts,
  command_seq bigint not null,
  secret_hash text not null,
  revoked boolean not null,
  primary key (account_id, command_seq)
);

-- The one-time code with which a person chooses a new password.
create table password_resets (
  account_id uuid primary key references accounts,
  code_hash text not null,
  expires_at timestamptz not null
);

-- A badge stands for a user ID and proves nothing. Its code is never given to a second person.
create table badges (
  code text not null,
  account_id uuid not null references accounts,
  revoked_at timestamptz
);

create unique index badges_code on badges (fold(code));
create unique index badges_in_use on badges (account_id) where revoked_at is null;

create table sessions (
  token_hash text primary key,
  account_id uuid not null references accounts,
  -- When its person last touched the screen.
  active_at timestamptz not null default now(),
  expires_at timestamptz not null
);

create index sessions_account on sessions (account_id);

-- Links that create the first administrator. They end when anyone has an account.
create table setup_links (
  token_hash text primary key
);

create table security_settings (
  only_row boolean primary key default true check (only_row),
  password_length integer not null default 10,
  password_days integer not null default 90,
  failures_to_lock integer not null default 5,
  idle_minutes integer not null default 10,
  offline_login boolean not null default true,
  offline_signing boolean not null default true,
  offline_hours integer not null default 72,
  version integer not null default 1,
  command_seq bigint
);

insert into security_settings default values;
