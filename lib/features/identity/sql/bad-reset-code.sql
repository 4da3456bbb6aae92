select true as refused
where not exists (
  select from password_resets
  where account_id = :account_id and code_hash = :code_hash and expires_at > now())
