-- What the caller can sign now or, with `own`, the actions that they are waiting for.
select
  request.id as request, slot.slot, slot.rule ->> 'meaning' as meaning,
  request.opened_at as "openedAt", request.opened_by as "openedBy",
  request.action ->> 'type' as type, run.id as run, run.name,
  (select name from equipment where id = run.equipment) as equipment,
  case when request.subject_kind = 'run' then fn.run_outputs(run.id) else jsonb_build_object(
    'total', greatest(cardinality(request.lot_ids), cardinality(subject.names)), 'names', subject.names)
  end as outputs,
  (select count(*)::integer from signatures where request_id = request.id) as signed,
  jsonb_array_length(request.rules -> 'slots') as total
from fn.request_states request
cross join lateral (
  select slot, rule
  from fn.request_slots
  where request_id = request.id and not is_signed and case
    when :own then request.opened_by_id = :signer and request.subject_kind = 'action'
    when rule ? 'role' and rule ->> 'role' <> all(:roles::text[]) then false
    else fn.slot_obstacle(request.id, slot, :signer) is null end
  order by rule -> 'rank', slot
  limit 1) slot
cross join lateral (
  select case when request.lot_ids = '{}' then array_remove(array[coalesce(
      request.action #>> '{input,code}', request.action #>> '{input,name}',
      request.action #>> '{input,instruction}')], null)
    else array(select name from lots where id = any(request.lot_ids) order by fold(name) limit 2) end
) subject(names)
left join activities run on run.id = request.run_id
where request.outcome is null and request.state = 'pending'
  and (:after::uuid is null or (request.opened_at, request.position)
    > (select opened_at, position from signature_requests where id = :after))
order by request.opened_at, request.position
limit :limit
