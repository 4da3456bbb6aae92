-- Whoever knew the old password is logged out, and its keys on tablets end.
with ended as (delete from sessions where account_id = :account_id),
used as (delete from password_resets where account_id = :account_id),
kept as (
  insert into old_passwords (account_id, command_seq, secret_hash, revoked)
  select id, :command.seq, secret_hash, false from accounts
  where id = :account_id and secret_hash is not null
)
update accounts
set secret_hash = :secret_hash, password_chosen_at = now(), keys_ended_seq = :command.seq,
  version = version + 1, command_seq = :command.seq
where id = :account_id and kind = 'person'
