delete from signing_proofs where proof_hash = :proof_hash
