select name from accounts where id = :account_id and kind = 'token' and not active
