select pg_advisory_xact_lock(hashtext('lotline'), hashtext('chain'))
