update accounts set verified_seq = :command.seq where id = :account_id
