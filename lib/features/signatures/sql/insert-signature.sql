-- The time is the server's own, since a sender can set the time of a command.
with used as (delete from signing_proofs where proof_hash = :proof_hash)
insert into signatures (
  request_id, slot, signer_id, signer_login, signer_name, role, meaning, decision, comment,
  signed_at, time_zone, content, fingerprint, command_seq)
values (
  :request_id, :slot, :signer.id, :signer.login, :signer.name, :target.role, :target.meaning,
  'approved', :comment, clock_timestamp(), :time_zone, :target.content, :target.fingerprint,
  :command.seq)
