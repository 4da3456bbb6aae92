update accounts set accepted_seq = :command.seq where id = :account_id
