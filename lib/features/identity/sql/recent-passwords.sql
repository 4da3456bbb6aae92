(select secret_hash from accounts where id = :id and secret_hash is not null)
union all
(select secret_hash from old_passwords where account_id = :id order by command_seq desc limit :older)
