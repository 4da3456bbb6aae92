select :current.record ->> 'login' as login
where :current.record -> 'roles' ? 'admin'
  and exists (select from accounts where id = :account_id and kind = 'person')
  and not exists (select from accounts where kind = 'person' and active and 'admin' = any(roles))
