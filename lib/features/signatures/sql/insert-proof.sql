with expired as (
  delete from signing_proofs
  where proof_hash in (
    select proof_hash from signing_proofs where expires_at < now() for update skip locked)
)
insert into signing_proofs (
  proof_hash, request_id, slot, fingerprint, signer_id, holder_id, expires_at)
values (
  :proof_hash, :request_id, :slot, :fingerprint, :command.actor_id, :holder_id,
  clock_timestamp() + make_interval(secs => :seconds))
