-- `fits` says that the row still holds what its signer's key signed.
select
  signature.command_seq as seq, signature.signer_name as signer, signature.evidence,
  key.public_key as "publicKey",
  coalesce(
    key.account_id = signature.signer_id
    and signature.evidence -> 'statement' @> jsonb_build_object(
      'signer', signature.signer_id, 'request', signature.request_id, 'slot', signature.slot,
      'meaning', signature.meaning, 'decision', signature.decision,
      'record', jsonb_build_object('kind', request.subject_kind, 'id', request.subject_id))
    and signature.evidence #>> '{statement,comment}' is not distinct from signature.comment
    and fn.essentials(signature.evidence -> 'shown') = fn.essentials(signature.content),
    false) as fits
from signatures signature
left join signature_requests request on request.id = signature.request_id
left join device_keys key on key.id = (fn.ids_in(signature.evidence -> 'key'))[1]
where signature.evidence is not null and signature.command_seq > :after
order by signature.command_seq
limit :limit
