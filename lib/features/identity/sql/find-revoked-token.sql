select id, login from accounts where kind = 'token' and secret_hash = :token_hash and not active
