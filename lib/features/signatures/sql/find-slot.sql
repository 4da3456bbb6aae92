select
  request.state, request.subject_kind, request.subject_id, request.subject_version, request.rules,
  slot.rule, signature.signer_name as signed_by,
  shown.content, fn.content_fingerprint(shown.content) as fingerprint
from fn.request_states request
join fn.request_slots slot on slot.request_id = request.id and slot.slot = :slot
left join signatures signature on signature.request_id = request.id and signature.slot = slot.slot
cross join lateral (select fn.request_content(request.id) as content offset 0) shown
where request.id = :request_id
