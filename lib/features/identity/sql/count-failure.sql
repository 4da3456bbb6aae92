update accounts set failures = failures + 1 where id = :account_id
