insert into password_resets (account_id, code_hash, expires_at)
values (:account_id, :code_hash, now() + make_interval(mins => :minutes))
