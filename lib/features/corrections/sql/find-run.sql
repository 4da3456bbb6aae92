-- Any of its lots may be recalculated, so all are locked, not only those that were named.
select
  case when activity.reversed_by is null then run.status else 'reversed' end as status,
  run.operation, run.version
from runs run
join activities activity on activity.id = run.id
cross join fn.lock_families(array(select lot_id from links where activity_id = :run_id))
where run.id = :run_id
for no key update of run
