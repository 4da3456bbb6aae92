-- A tablet has the run itself, but drops its instructions when it ends.
select
  request.id as key, request.stamp,
  request.outcome is null or request.opened_at > now() - interval '3 days' as kept,
  seen.request || jsonb_build_object(
    'action', request.action || jsonb_build_object('id', request.subject_id),
    'instructions', case when request.subject_kind = 'run'
      then fn.instruction_records(request.run_id) end) as value
from signature_requests request
cross join lateral (select seen.request from fn.request_views seen where seen.id = request.id) seen
where request.stamp is not null
