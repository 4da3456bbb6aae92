select
  request.state, slot.role, slot.meaning, signature.signer_name as signed_by,
  shown.content, fn.content_fingerprint(shown.content) as fingerprint
from fn.request_states request
join signature_slots slot on slot.request_id = request.id and slot.slot = :slot
left join signatures signature on signature.request_id = request.id and signature.slot = slot.slot
cross join lateral (
  select fn.subject_content(request.subject_kind, request.subject_id) as content offset 0) shown
where request.id = :request_id
