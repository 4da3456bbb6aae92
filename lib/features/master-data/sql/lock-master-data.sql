-- A record that is being created has no row to lock yet, so the lock is on its kind.
select pg_advisory_xact_lock(hashtext('master-data'), hashtext(kind))
from (select unnest(:keys) as kind order by 1) kinds
