-- People and API tokens. An account is deactivated, never deleted, so its login is never reused.
create table accounts (
  id uuid primary key,
  kind text not null check (kind in ('person', 'token')),
  login text not null,
  name text not null,
  roles text[] not null,
  -- A person's scrypt hash, or a token's SHA-256.
  secret_hash text not null,
  -- Null to follow the choice at login, and then the browser.
  language text,
  active boolean not null default true,
  version integer not null default 1,
  created_at timestamptz not null,
  command_seq bigint not null
);

create unique index accounts_login on accounts (fold(login)) where kind = 'person';
create unique index accounts_token on accounts (secret_hash) where kind = 'token';

create table sessions (
  token_hash text primary key,
  account_id uuid not null references accounts,
  expires_at timestamptz not null
);

create index sessions_account on sessions (account_id);

-- Links that create the first administrator. They end when anyone has an account.
create table setup_links (
  token_hash text primary key
);
