select pg_advisory_xact_lock(hashtext('recall'), 2) where cardinality(:keys) > 0
