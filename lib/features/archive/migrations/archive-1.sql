create table archive_rules (
  name text primary key,
  kind text not null check (kind in ('lots', 'logins', 'refusals', 'scans')),
  days integer not null,
  -- For lots. Empty means any.
  endings text[] not null,
  materials text[] not null,
  created_at timestamptz not null default now(),
  version integer not null default 1,
  command_seq bigint not null
);

create unique index archive_rules_name on archive_rules (fold(name));

create table archive_schedule (
  only_row boolean primary key default true check (only_row),
  -- In the plant's time zone.
  time text not null default '03:30',
  changed_at timestamptz not null default now(),
  version integer not null default 1,
  command_seq bigint
);

insert into archive_schedule default values;

create table archive_runs (
  number integer primary key,
  command_seq bigint not null,
  started_at timestamptz not null,
  started_by text not null,
  -- How far it has got: a rule's kind and name, and the last key that this rule looked at.
  rule text not null default '',
  after_key text,
  stepped_at timestamptz not null default now(),
  lots integer not null default 0,
  entries integer not null default 0,
  moved_rows bigint not null default 0,
  -- It has nothing more to do, or has met this error.
  is_over boolean not null default false,
  error text,
  ended_at timestamptz
);

create unique index archive_runs_one_open on archive_runs ((true)) where ended_at is null;

-- Each lot whose history was archived, and the last run that moved any of it.
create table archive_lots (
  lot_id uuid primary key,
  run_number integer not null
);

create index archive_lots_run on archive_lots (run_number, lot_id);

-- Reads back what this transaction put into the archive, and compares it with every row that left
-- the live table. The argument names the indexed column by which they moved.
create function require_archived_copy() returns trigger language plpgsql as $$
declare
  is_missing boolean;
begin
  execute format(
    'select exists (
       select gone::text from gone
       except all
       select kept::text from %1$I kept
       where kept.%2$I = any(array(select distinct %2$I from gone))
         and kept.xmin = pg_current_xact_id()::xid)',
    'archived_' || tg_table_name, tg_argv[0])
  into is_missing;
  if is_missing then
    raise 'History is never changed or removed: rows of % have no exact copy in the archive',
      tg_table_name;
  end if;
  return null;
end
$$;
