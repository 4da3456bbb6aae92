select true as refused
where not exists (select from setup_links where token_hash = :token_hash)
  or exists (select from accounts where kind = 'person')
