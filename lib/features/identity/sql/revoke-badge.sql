update badges set revoked_at = now() where account_id = :account_id and revoked_at is null
