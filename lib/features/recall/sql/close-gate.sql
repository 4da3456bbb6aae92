select pg_advisory_xact_lock(hashtext('recall'), 1) where cardinality(:keys) > 0
