update accounts set password_chosen_at = now() where id = :account_id
