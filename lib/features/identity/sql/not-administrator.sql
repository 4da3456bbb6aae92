select :current.record ->> 'login' as login
where not exists (select from fn.actors where id = :account_id and 'admin' = any(roles))
