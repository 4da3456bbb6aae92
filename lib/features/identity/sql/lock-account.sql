with ended as (delete from sessions where account_id = :account_id)
update accounts set locked_at = now(), keys_ended_seq = :command.seq where id = :account_id
