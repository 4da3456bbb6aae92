-- The chain. Its order is that of sealing, since commands commit in another order than their seq.
create table seals (
  position bigint primary key,
  -- Null for a link that records a gap instead of an entry.
  command_seq bigint unique,
  sealed_at timestamptz not null,
  -- "table:digest …" for the entry and its rows, or the account of a gap.
  content text not null,
  -- Over all of the above and the link before, with a key that the database never sees.
  mac bytea not null
);

create table integrity_reports (
  number bigint generated always as identity primary key,
  checked_at timestamptz not null default now(),
  -- Null when the schedule ran it.
  asked_by text,
  report jsonb not null
);

create function refuse_history_change() returns trigger language plpgsql as $$
begin
  -- Archiving is the one way out. Its trigger then demands an exact copy of each row that went.
  if tg_op = 'DELETE' and current_setting('lotline.archiving', true) = 'on' and exists (
    select from pg_trigger where tgrelid = tg_relid and tgname = 'keeps_copy' and tgenabled = 'O')
  then
    return null;
  end if;
  raise 'History is never changed or removed: % on % is refused', tg_op, tg_table_name;
end
$$;

-- One command can change a lot twice, and the first and last change must be known.
alter table lot_changes add column position bigint generated always as identity;

-- The sealer finds new entries by their transaction, and then the rows of each.
create index commands_stamp on commands (stamp, seq);
create index lots_command on lots (command_seq);
create index activities_command on activities (command_seq);
create index links_command on links (command_seq);
create index run_uses_command on run_uses (command_seq);
create index run_saves_command on run_saves (command_seq);
create index corrections_command on corrections (command_seq);
create index imported_pairs_command on imported_pairs (command_seq);
create index instruction_entries_command on instruction_entries (command_seq);
create index lot_state_changes_command on lot_state_changes (command_seq);
create index attachments_command on attachments (command_seq);
create index scan_log_command on scan_log (command_seq);
create index ssccs_command on ssccs (command_seq);
create index timer_overruns_command on timer_overruns (command_seq);
create index message_history_command on message_history (command_seq);
create index tank_entries_command on tank_entries (command_seq);

create index lots_reversed on lots (reversed_by) where reversed_by is not null;
create index activities_reversed on activities (reversed_by) where reversed_by is not null;
create index links_reversed on links (reversed_by) where reversed_by is not null;
create index shipments_reversed on shipments (reversed_by) where reversed_by is not null;
create index run_saves_reversed on run_saves (reversed_by) where reversed_by is not null;
create index order_work_reversed on order_work (reversed_by) where reversed_by is not null;
create index progress_reversed on progress_changes (reversed_by) where reversed_by is not null;
create index run_uses_retired on run_uses (retired_by) where retired_by is not null;
create index runs_ended on runs (ended_seq) where ended_seq is not null;
create index corrections_renamed on corrections (lot_id, command_seq) where new_name is not null;

-- The records that an entry is about, each as "kind:key". A record's properties, status and
-- visibility count as the record itself.
create function audit_subjects(changes jsonb) returns text[]
language plpgsql immutable parallel safe as $$
begin
  return array(
    select public.fold(
      case change ->> 'record'
        when 'visibility' then change -> 'new' ->> 'kind'
        when 'account' then 'person'
        when 'storage' then 'equipment'
        else regexp_replace(change ->> 'record', '( properties|-status|-instructions)$', '')
      end || ':' || (change ->> 'key'))
    from jsonb_array_elements(changes) change);
end
$$;

-- The trail's filters.
create index commands_by_subject on commands using gin (audit_subjects(changes))
where changes is not null;
create index commands_by_run on commands (lower(left(input ->> 'run', 36))) where input ? 'run';
create index commands_by_actor on commands (actor_id, seq);
create index commands_by_type on commands (type, seq);
create index commands_by_time on commands (recorded_at, seq);
create index commands_replacing on commands (seq) where replaces is not null;
create index activities_equipment on activities (equipment) where equipment is not null;

-- Its signatures are those of the request for its command.
create table audit_reviews (
  command_seq bigint primary key,
  scope jsonb not null,
  -- The latest entry that the reviewer could see.
  through_seq bigint not null,
  -- Given where the scope is one lot's whole trail.
  lot_id uuid,
  outcome text not null check (outcome in ('accepted', 'follow-up')),
  findings text not null
);

create index audit_reviews_lot on audit_reviews (lot_id, command_seq) where lot_id is not null;

-- Which lots need a review of their trail before they are released.
create table audit_settings (
  only_row boolean primary key default true check (only_row),
  every_lot boolean not null default false,
  workflows text[] not null default '{}',
  version integer not null default 1,
  command_seq bigint
);

insert into audit_settings default values;
