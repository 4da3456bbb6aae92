-- Each gives the seq of every entry in one record's trail, perhaps twice, and some nulls.

create or replace function fn.subject_trail(kind text, keys text[]) returns setof bigint
language sql stable as $$
  select seq from commands
  where changes is not null
    and audit_subjects(changes) && array(select fold(kind || ':' || key) from unnest(keys) key)
  union all
  select command_seq from attachments
  where attachments.kind = subject_trail.kind and record = any(keys)
$$;

create or replace function fn.request_trail(request uuid) returns setof bigint
language sql stable as $$
  select unnest(array[command_seq, ended_seq]) from signature_requests where id = request
  union all
  select command_seq from signatures where request_id = request
$$;

create or replace function fn.run_trail(run uuid) returns setof bigint
language sql stable as $$
  select unnest(array[command_seq, reversed_by]) from activities where id = run
  union all
  select seq from commands where input ? 'run' and lower(left(input ->> 'run', 36)) = run::text
  union all
  select reversed_by from run_saves where run_id = run
  union all
  select command_seq from corrections where run_id = run
  union all
  select fn.request_trail(id) from signature_requests where run_id = run
$$;

-- It includes all of the runs that made the lot, which is what a review before release needs.
create or replace function fn.lot_trail(lot uuid) returns setof bigint
language sql stable as $$
  select unnest(array[command_seq, reversed_by]) from lots where id = lot
  union all select command_seq from movements where lot_id = lot
  union all select command_seq from lot_changes where lot_id = lot
  union all select command_seq from lot_changes
    where new_parent_id = lot and new_parent_id is distinct from old_parent_id
  union all select command_seq from lot_changes
    where old_parent_id = lot and new_parent_id is distinct from old_parent_id
  union all select unnest(array[command_seq, released_seq]) from held_lots where lot_id = lot
  union all select unnest(array[command_seq, reversed_by]) from links where lot_id = lot
  union all select unnest(array[command_seq, reversed_by]) from shipments where lot_id = lot
  union all select unnest(array[command_seq, reversed_by]) from progress_changes where lot_id = lot
  union all select command_seq from lot_state_changes where lot_id = lot
  union all select command_seq from audit_reviews where lot_id = lot
  union all select fn.request_trail(id) from signature_requests where lot_ids @> array[lot]
  union all select command_seq from certifications where lot_id = lot
  union all select job.command_seq
    from labels join label_jobs job on job.source_id = labels.job_id
    where lot_id = lot and number between job.first_number and job.last_number
  union all select fn.subject_trail('lot', array[lot::text])
  union all select entry
    from (select distinct activity_id from links where lot_id = lot and role = 'output') made,
      fn.run_trail(made.activity_id) entry
$$;

create or replace function fn.equipment_trail(item text) returns setof bigint
language sql stable as $$
  select fn.subject_trail('equipment', (select array[id, path] from equipment where id = item))
  union all
  select entry from activities, fn.run_trail(activities.id) entry where equipment = item
$$;

create or replace function fn.record_trail(kind text, key text) returns setof bigint
language plpgsql stable as $$
begin
  case kind
    when 'lot' then return query select * from fn.lot_trail(key::uuid);
    when 'equipment' then return query select * from fn.equipment_trail(key);
    when 'run' then
      return query select * from fn.run_trail(key::uuid);
      return query select * from fn.subject_trail(kind, array[key]);
    when 'person' then
      return query select entry
      from accounts, fn.subject_trail(record_trail.kind, array[key, login]) entry
      where id = key::uuid;
      -- These have no values to show.
      return query select seq from commands
      where type in ('password.change', 'account.accept') and actor_id = key::uuid
        or type = 'password.reset' and input ->> 'id' = key;
    else return query select * from fn.subject_trail(kind, array[key]);
  end case;
end
$$;

-- Whether an entry changes or withdraws what was recorded before.
create or replace function fn.is_correction(entry commands) returns boolean
language sql immutable
return entry.status = 'applied' and (
  entry.type in (
    'run.correct', 'run.cancel', 'command.reverse', 'instruction.correct', 'instruction.abort',
    'lot.adjust', 'lot.remove-part', 'status.force', 'workflow.place')
  or entry.replaces is not null
  or entry.type = 'property.set' and entry.input ? 'reason');
