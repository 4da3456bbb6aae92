select signer.id, signer.login, signer.name
from signing_proofs proof
join accounts signer on signer.id = proof.signer_id
where proof.proof_hash = :proof_hash and proof.holder_id = :command.actor_id
  and proof.request_id = :request_id and proof.slot = :slot and proof.fingerprint = :fingerprint
  and proof.expires_at > clock_timestamp()
