with ended as (delete from sessions where account_id = :account_id),
withdrawn as (delete from password_resets where account_id = :account_id),
kept as (
  insert into old_passwords (account_id, command_seq, secret_hash, revoked)
  select id, :command.seq, secret_hash, true from accounts
  where id = :account_id and secret_hash is not null
)
update accounts set secret_hash = null, keys_revoked_seq = :command.seq where id = :account_id
