-- Whoever knew the old password is logged out.
with ended as (delete from sessions where account_id = :command.actor_id)
update accounts set secret_hash = :secret_hash, version = version + 1, command_seq = :command.seq
where id = :command.actor_id and kind = 'person'
