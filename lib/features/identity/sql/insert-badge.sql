insert into badges (code, account_id) values (:code, :account_id)
