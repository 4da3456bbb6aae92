-- What a signer is shown.
create or replace function fn.request_content(request_id uuid) returns jsonb
language sql stable
return (
  select case subject_kind when 'run' then fn.run_content(subject_id) else fn.action_content(request) end
  from signature_requests request
  where id = request_id);

-- jsonb writes its keys in one order, so equal content has equal text.
create or replace function fn.content_fingerprint(content jsonb) returns text
language sql immutable parallel safe
return encode(sha256(convert_to(content::text, 'UTF8')), 'hex');

-- Time, a reversal or a change ends a request at once, and no other command need know of requests.
create or replace view fn.request_states as
select
  request.*, deadline.expires_at,
  case
    when request.outcome = 'approved' and (request.replaced_seq is not null or subject.is_reopened)
      then 'superseded'
    when request.outcome is not null then request.outcome
    when subject.is_gone or subject.is_reopened then 'lapsed'
    when deadline.expires_at <= now() then 'expired'
    when (
      select fingerprint <> fn.content_fingerprint(fn.request_content(request.id))
      from signatures where request_id = request.id limit 1) then 'aborted'
    else 'pending'
  end as state
from signature_requests request
left join runs run on run.id = request.run_id
left join activities activity on activity.id = request.run_id
cross join lateral (
  select request.opened_at + make_interval(mins => (request.rules ->> 'limitMinutes')::integer)
) deadline(expires_at)
cross join lateral (
  select
    request.is_sign_off and run.status <> 'ended' as is_reopened,
    activity.reversed_by is not null or (run.status <> 'open'
      and request.action ->> 'type' in ('run.end', 'instruction.confirm', 'instruction.correct'))
      or exists (select from commands where id = request.subject_id and request.action is not null)
      or exists (
        select from review_items where id = request.subject_id and state in ('replaced', 'discarded'))
      as is_gone
) subject;

create or replace view fn.request_slots as
select
  request.id as request_id, listed.slot::integer, listed.rule,
  exists (select from signatures where request_id = request.id and slot = listed.slot) as is_signed
from signature_requests request
cross join jsonb_array_elements(request.rules -> 'slots') with ordinality listed(rule, slot);

create or replace view fn.request_views as
select
  request.id, request.position, request.subject_kind, request.subject_id, request.run_id,
  request.is_sign_off, request.state, request.stamp,
  jsonb_build_object(
    'id', request.id, 'state', request.state,
    'subject', jsonb_build_object(
      'kind', request.subject_kind, 'id', request.subject_id, 'version', request.subject_version),
    'type', request.action -> 'type', 'run', request.run_id,
    'runName', (select name from activities where id = request.run_id),
    'scenarios', request.scenarios,
    'isSignOff', request.is_sign_off, 'isReplaced', request.replaced_seq is not null,
    'mayReject', request.rules -> 'mayReject', 'allowsOffline', request.rules -> 'allowsOffline',
    'openedAt', fn.utc_text(request.opened_at), 'openedBy', request.opened_by,
    'openedById', request.opened_by_id, 'expiresAt', fn.utc_text(request.expires_at),
    'ending', coalesce(
      request.ending, case when request.state = 'aborted' then '{"isChanged": true}'::jsonb end),
    'slots', array(
      select slot.rule || jsonb_build_object(
        'slot', slot.slot,
        'userName', (
          select name from accounts where kind = 'person' and fold(login) = fold(slot.rule ->> 'user')),
        'signature', case when signature.slot is not null then jsonb_build_object(
          'name', signature.signer_name, 'login', signature.signer_login,
          'role', signature.role, 'meaning', signature.meaning, 'decision', signature.decision,
          'comment', signature.comment, 'time', fn.utc_text(signature.signed_at),
          'timeZone', signature.time_zone, 'fingerprint', signature.fingerprint,
          'isOffline', signature.evidence is not null) end)
      from fn.request_slots slot
      left join signatures signature using (request_id, slot)
      where slot.request_id = request.id
      order by slot.slot)
  ) as request
from fn.request_states request;

-- Runs whose outputs cannot leave: those whose last sign-off is not approved, and open ones whose
-- end a plant guards.
create or replace function fn.is_unsigned(run_id uuid) returns boolean
language sql stable
return exists (
    select from signature_requests request
    where request.run_id = is_unsigned.run_id and request.is_sign_off
      and request.replaced_seq is null and request.outcome is distinct from 'approved')
  or exists (
    select from runs run, fn.guard_for('run.end', run.operation)
    where run.id = is_unsigned.run_id and run.status = 'open');

-- The requests of the runs that made a lot, and of the actions that named it or created it.
create or replace function fn.lot_requests(lot_id uuid) returns setof uuid
language sql stable
begin atomic
  select request.id
  from links made
  join signature_requests request on request.run_id = made.activity_id
  where made.lot_id = lot_requests.lot_id and made.role = 'output'
  union
  select id from signature_requests where lot_ids @> array[lot_requests.lot_id]
  union
  select request.id
  from lots lot
  join commands creation on creation.seq = lot.command_seq
  join signature_requests request on request.subject_id = creation.id
  where lot.id = lot_requests.lot_id;
end;

-- Asks the same people again. What was signed stays with the values that it was given for.
create or replace function fn.reopen_requests(
  ids uuid[], command_id uuid, seq bigint, moment timestamptz, actor_id uuid, actor_name text)
returns setof uuid language sql as $$
  with replaced as (
    update signature_requests
    set replaced_seq = seq,
      outcome = coalesce(outcome, 'aborted'),
      ended_seq = coalesce(ended_seq, seq),
      ending = case when outcome is not null then ending
        else jsonb_build_object('time', fn.utc_text(moment), 'isChanged', true) end,
      stamp = case when stamp is not null then pg_current_xact_id() end
    where id = any(ids)
    returning *
  )
  insert into signature_requests (
    id, subject_kind, subject_id, subject_version, run_id, is_sign_off, scenarios, rules,
    opened_at, opened_by_id, opened_by, command_seq, stamp)
  select
    fn.nth_id(fn.id_prefix(command_id, 'requests'), row_number() over (order by id)),
    subject_kind, subject_id, subject_version + 1, run_id, is_sign_off, scenarios, rules,
    moment, actor_id, actor_name, seq, stamp
  from replaced
  returning id
$$;
