select pg_advisory_xact_lock(hashtext('storage'), 0) from unnest(:keys) limit 1
