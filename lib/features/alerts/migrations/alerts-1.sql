-- Something that a person must look at now. Repeats of an open alert only count up.
create table alerts (
  position bigint generated always as identity primary key,
  topic text not null check (topic in ('security', 'quality')),
  kind text not null,
  subject text not null,
  -- What else fills the sentence `alertKinds.<kind>`.
  facts jsonb not null,
  times integer not null default 1,
  raised_at timestamptz not null default now(),
  repeated_at timestamptz not null default now(),
  mailed_at timestamptz not null default now(),
  command_seq bigint not null,
  acknowledged_seq bigint
);

create unique index alerts_open on alerts (kind, subject) where acknowledged_seq is null;

create table alert_recipients (
  topic text primary key,
  addresses text[] not null
);

insert into alert_recipients values ('security', '{}'), ('quality', '{}');
