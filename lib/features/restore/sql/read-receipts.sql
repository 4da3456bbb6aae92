-- What became of each of a tablet's commands, and all that is needed to bring that about again.
select
  id,
  jsonb_strip_nulls(jsonb_build_object(
    'id', id, 'device', device_id, 'author', actor_id, 'fingerprint', fingerprint, 'state', state,
    'turn', recorded_at, 'occurredAt', occurred_at, 'clockOffsetMs', clock_offset_ms,
    'flags', flags, 'isDoubted', nullif(not is_trusted, false),
    'replacedBy', replaced_by, 'decision', decision
  )) || case when refusal is null then '{}' else jsonb_build_object('refusal', refusal) end
  -- A supervisor's edit is in no outbox.
  || case when replaces is null then '{}' else jsonb_build_object('command', jsonb_build_object(
    'id', id, 'type', type, 'version', version, 'input', input, 'replaces', replaces,
    'deviceTime', coalesce(device_time, occurred_at),
    'author', jsonb_build_object('id', actor_id, 'name', actor_name))) end as facts
from (
  select
    id, type, version, input, replaces, fingerprint, actor_id, actor_name, device_id, device_time,
    recorded_at, occurred_at, clock_offset_ms, flags,
    status as state, true as is_trusted, null::uuid as replaced_by, null::jsonb as refusal,
    (select jsonb_build_object(
        'id', decision.id, 'by', coalesce(decision.input ->> 'by', decision.actor_name),
        'reason', decision.input ->> 'reason', 'isDeviation', work.context ? 'deviation')
      from commands decision where decision.seq = (work.context ->> 'reviewSeq')::bigint) as decision
  from unnest(:ids::uuid[]) asked(wanted)
  cross join lateral (select * from commands where id = wanted offset 0) work
  where status = 'applied'
  union all
  select
    id, type, version, input, replaces, fingerprint, actor_id, actor_name, device_id, device_time,
    recorded_at, occurred_at, clock_offset_ms, flags,
    state, is_trusted, replaced_by, refusal,
    case when decided_by is not null then jsonb_build_object(
      'id', id, 'by', decided_by, 'reason', decision_reason, 'isDeviation', false) end
  from unnest(:ids::uuid[]) asked(wanted)
  cross join lateral (select * from review_items where id = wanted offset 0) item
  where state <> 'applied'
) known
where device_id = :device
