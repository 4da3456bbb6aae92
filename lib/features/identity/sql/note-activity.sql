update sessions set active_at = now() where token_hash = :token_hash
