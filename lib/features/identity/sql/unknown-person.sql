select :account_id as id
where not exists (select from accounts where id = :account_id and kind = 'person')
