update signature_requests request
set state = 'approved'
where request.id = :request_id
  and not exists (
    select from signature_slots slot
    left join signatures signature using (request_id, slot)
    where slot.request_id = request.id and signature.slot is null)
