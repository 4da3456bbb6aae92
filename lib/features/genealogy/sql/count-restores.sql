select count(*)::integer as count from restores where signed_off_at is null
