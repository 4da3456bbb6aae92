update accounts set locked_at = null, failures = 0 where id = :account_id
