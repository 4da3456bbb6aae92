-- A tablet lists every use, so these locks are normally held already.
select true as locked
from fn.lock_families(array(select lot_id from fn.live_uses where run_id = :run_id))
