select pg_advisory_xact_lock_shared(hashtext('recall'), 1) where cardinality(:keys) > 0
