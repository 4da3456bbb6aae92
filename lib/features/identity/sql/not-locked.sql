select login from accounts where id = :account_id and locked_at is null
