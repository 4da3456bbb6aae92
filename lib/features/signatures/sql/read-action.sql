-- Someone who has left keeps no rights, so their action is refused.
select
  request.subject_id as id, request.action ->> 'type' as type,
  (request.action ->> 'version')::integer as version, request.action -> 'input' as input,
  request.action ->> 'replaces' as replaces,
  jsonb_build_object(
    'id', request.opened_by_id, 'name', request.opened_by, 'kind', coalesce(actor.kind, 'person'),
    'login', coalesce(actor.login, ''), 'roles', coalesce(actor.roles, '{}'),
    'rights', fn.rights_of(actor.roles)) as author,
  case when item.id is not null then jsonb_strip_nulls(jsonb_build_object(
    'resumes', true, 'occurredAt', item.occurred_at, 'deviceTime', item.device_time,
    'proof', item.proof, 'flags', item.flags,
    'device', case when item.device_id is not null then jsonb_build_object(
      'id', item.device_id, 'clockOffsetMs', item.clock_offset_ms) end)) end as "inReview"
from signature_requests request
-- A tablet sent the action after a signature that failed.
left join review_items item
  on item.id = request.subject_id and item.state in ('in-review', 'waiting')
left join fn.actors actor on actor.id = request.opened_by_id
where request.id = :id and request.subject_kind = 'action' and request.outcome is null
