-- What each entry changed, in the form that master data stores: record, key, old and new.
-- Each kind gives at most :limit rows an entry, and with :lot only that lot's own. The run that
-- made the lot shows whole, unless it was a large one.
with wanted as (
  select
    seq, id as command_id, type, input, changes,
    case
      when not exists (select from links where lot_id = :lot::uuid and role = 'output' and command_seq = seq)
        or exists (select from links where command_seq = seq offset 50)
      then :lot
    end as only_lot
  from commands where seq = any(:seqs::bigint[]) and status = 'applied'
), moved as (
  select seq, lot_id
  from wanted, lateral (
    select distinct lot_id from (
      select lot_id from movements
      where command_seq = seq and (only_lot is null or lot_id = only_lot) limit :limit::bigint) some_rows
  ) touched
), balances as (
  select
    lot_id, command_seq as seq, sum(quantity) as added, sum(second_quantity) as second_added,
    sum(sum(quantity)) over so_far as reached,
    sum(sum(second_quantity)) over so_far as second_reached
  from movements
  where lot_id = any(array(select lot_id from moved))
  group by lot_id, command_seq
  window so_far as (partition by lot_id order by command_seq)
), changes(seq, rank, record, key, old, new, unit) as (
  select seq, 1, change ->> 'record', change ->> 'key', change -> 'old', change -> 'new', null
  from wanted, jsonb_array_elements(changes) change
  union all
  -- A lot can have several movements, so the rows below do not show that some were left out.
  select seq, 0, null, null, null, null, null
  from wanted
  where :limit is not null and exists (
    select from movements
    where command_seq = seq and (only_lot is null or lot_id = only_lot) offset :limit - 1)
  union all
  select seq, 2, 'entry', reversed_seq::text, '{"reversed": false}', '{"reversed": true}', null
  from wanted join reversals on command_seq = seq
  union all
  select seq, 3, 'run', runs.id::text, null,
    jsonb_build_object(
      'equipment', runs.equipment,
      'status', case when ended_seq = seq then status else 'open' end),
    null
  from wanted join activities on command_seq = seq join runs using (id)
  union all
  select seq, 3, 'run', runs.id::text, '{"status": "open"}', jsonb_build_object('status', status), null
  from wanted join runs on ended_seq = seq join activities using (id)
  where command_seq <> seq
  union all
  select seq, 4, role, lot_id::text,
    jsonb_build_object('quantity', trim_scale(old_quantity)::text, 'name', old_name),
    jsonb_build_object(
      'quantity', trim_scale(new_quantity)::text, 'name', coalesce(new_name, old_name)),
    unit
  from wanted, lateral (select * from corrections where command_seq = seq limit :limit) line
  union all
  select seq, 5, 'lot', id::text, null,
    jsonb_build_object('created', true, 'material', material), null
  from wanted, lateral (
    select id, material from lots
    where command_seq = seq and (only_lot is null or id = only_lot) limit :limit) lot
  union all
  select seq, 6, 'lot', lot_id::text,
    case when lot.command_seq <> seq then jsonb_build_object(
      'quantity', trim_scale(reached - added)::text,
      'secondQuantity', trim_scale(second_reached - second_added) || ' ' || lot.second_unit) end,
    jsonb_build_object(
      'quantity', trim_scale(reached)::text,
      'secondQuantity',
      case when second_added is not null then trim_scale(second_reached) || ' ' || lot.second_unit end),
    lot.unit
  from moved join balances using (seq, lot_id) join lots lot on lot.id = lot_id
  union all
  select seq, 7, 'lot', lot_id::text,
    jsonb_build_object(
      'status', old_status, 'location', old_location, 'container', old_parent_id,
      'expires', old_expires),
    jsonb_build_object(
      'status', new_status, 'location', new_location, 'container', new_parent_id,
      'expires', new_expires),
    null
  from wanted, lateral (
    select * from lot_changes
    where command_seq = seq and (only_lot is null or only_lot in (lot_id, old_parent_id, new_parent_id))
    limit :limit) change
  union all
  select seq, 8, 'lot', lot_id::text,
    jsonb_build_object('hold', case when is_lifted then reason end),
    jsonb_build_object('hold', case when not is_lifted then reason end), null
  from wanted, lateral (
    select lot_id, hold_id, false as is_lifted from held_lots
    where command_seq = seq and (only_lot is null or lot_id = only_lot)
    union all
    select lot_id, hold_id, true from held_lots
    where released_seq = seq and (only_lot is null or lot_id = only_lot)
    limit :limit) held, lateral (select reason from holds where id = hold_id) hold
  union all
  select seq, 9, 'lot', lot_id::text, null, jsonb_build_object('customer', customer), null
  from wanted, lateral (
    select * from shipments
    where command_seq = seq and (only_lot is null or lot_id = only_lot) limit :limit) shipment
  union all
  select seq, 10, 'lot', lot_id::text,
    jsonb_build_object('state', old_status), jsonb_build_object('state', new_status), null
  from wanted, lateral (
    select * from lot_state_changes
    where command_seq = seq and (only_lot is null or lot_id = only_lot) limit :limit) change
  union all
  select seq, 11, 'lot', lot_id::text,
    jsonb_build_object('workflow', old_workflow, 'step', old_step),
    jsonb_build_object('workflow', new_workflow, 'step', new_step), null
  from wanted, lateral (
    select * from progress_changes
    where command_seq = seq and is_change and (only_lot is null or lot_id = only_lot) limit :limit) change
  union all
  select seq, 11, 'lot', lot_id::text, null, '{"certified": true}', null
  from wanted, lateral (
    select lot_id from certifications
    where command_seq = seq and (only_lot is null or lot_id = only_lot) limit :limit) certified
  union all
  -- Imported history has links and no ledger.
  select seq, 12, role, lot_id::text, null,
    jsonb_build_object('run', activity_id, 'quantity', trim_scale(quantity)::text), unit
  from wanted, lateral (
    select links.* from links
    where command_seq = seq and (only_lot is null or lot_id = only_lot)
      and not exists (select from movements where command_seq = seq)
    limit :limit) link
  union all
  select seq, 13, 'instruction', code || ' ' || item, earlier.entered, entry.entered, null
  from wanted
  join instruction_entries entry on command_seq = seq
  left join lateral (
    select entered from instruction_entries
    where (run_id, code, item, revision) = (entry.run_id, entry.code, entry.item, entry.revision - 1)
  ) earlier on true
  union all
  select seq, 14, file.kind, file.record,
    jsonb_build_object('file', earlier.name), jsonb_build_object('file', file.name), null
  from wanted
  join attachments file on command_seq = seq
  left join attachments earlier on earlier.id = file.replaces
  union all
  select seq, 15, 'signature', signer_name, null,
    jsonb_build_object(
      'meaning', meaning, 'decision', decision, 'role', role, 'comment', comment,
      'signedAt', to_char(signed_at at time zone 'UTC', 'YYYY-MM-DD HH24:MI:SS "UTC"'),
      'timeZone', time_zone),
    null
  from wanted, lateral (
    select * from signatures where command_seq = seq
    union all
    -- An action that waited for signatures shows them as its own.
    select signature.*
    from signature_requests request
    join signatures signature on request_id = request.id
    where subject_id = command_id and outcome = 'approved'
  ) signature
  union all
  select seq, 16, 'review', lot_id::text, null,
    jsonb_build_object('decision', outcome, 'findings', findings, 'through', through_seq), null
  from wanted join audit_reviews on command_seq = seq
  union all
  select seq, 17, 'run-limits', concat_ws(' ', input ->> 'instruction', input ->> 'item', input ->> 'field'),
    earlier.bounds, input - '{run,instruction,version,item,field,reason}'::text[], null
  from wanted
  left join lateral (
    select other.input - '{run,instruction,version,item,field,reason}'::text[] as bounds
    from commands other
    where other.input ? 'run' and lower(left(other.input ->> 'run', 36)) = lower(wanted.input ->> 'run')
      and other.type = wanted.type and other.status = 'applied' and other.seq < wanted.seq
      and fold(other.input ->> 'instruction') = fold(wanted.input ->> 'instruction')
      and (other.input -> 'item', other.input -> 'field') = (wanted.input -> 'item', wanted.input -> 'field')
    order by other.seq desc
    limit 1
  ) earlier on true
  where type = 'instruction.set-limits'
  union all
  select seq, 17, 'request', subject, jsonb_build_object('status', old), jsonb_build_object('status', new), null
  from wanted, lateral (
    select position::text as subject, null as old, 'pending' as new
    from signature_requests where command_seq = seq
    union all
    select position::text, 'pending', outcome from signature_requests where ended_seq = seq
    limit :limit) request
  union all
  -- What was tried is all that there is to these.
  select seq, 17, 'attempt', null, null, input, null
  from wanted
  where type in ('login.fail', 'login.fail-offline', 'signature.fail', 'access.refuse')
  union all
  -- These commands can only take their record from one state to another.
  select seq, 18, record, input ->> key,
    jsonb_build_object('status', old), jsonb_build_object('status', new), null
  from wanted
  join (values
    ('instruction.abort', 'instruction', 'instruction', 'open', 'aborted'),
    ('timer.cancel', 'timer', 'id', 'active', 'cancelled'),
    ('label.retry', 'print', 'job', 'failed', 'waiting'),
    ('label.cancel', 'print', 'job', 'open', 'cancelled')
  ) step(type, record, key, old, new) using (type)
)
-- By name, since the order in which rows are read changes when some of them are archived.
select seq, record, key, old, new, unit
from (select *, row_number() over () as place from changes) found
order by
  seq, rank,
  case when rank between 5 and 12 then (select fold(name) from lots where id = found.key::uuid) end,
  case when rank = 13 then (length(key), key) end,
  place
