select
  request.id as request, slot.slot, slot.meaning,
  request.opened_at as "openedAt", request.opened_by as "openedBy",
  run.id as run, run.name, (select name from equipment where id = run.equipment) as equipment,
  fn.run_outputs(run.id) as outputs
from fn.request_states request
cross join lateral (
  select slot.slot, slot.meaning
  from signature_slots slot
  left join signatures signature using (request_id, slot)
  where slot.request_id = request.id and slot.role = any(:roles::text[]) and signature.slot is null
  order by slot.slot
  limit 1) slot
join activities run on request.subject_kind = 'run' and run.id = request.subject_id
where request.is_open
  and (:after::uuid is null or (request.opened_at, request.position)
    > (select opened_at, position from signature_requests where id = :after))
order by request.opened_at, request.position
limit :limit
