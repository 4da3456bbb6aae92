select 'operation.unknown' as code, :operation_code as operation, :operation_version as version,
  null as path, null as who
where :operation.code is null
union all
select 'equipment.busy', min(activity.name), null, :station.path, min(run.begun_by)
from runs run
join activities activity on activity.id = run.id
where run.equipment = :station.id and run.status = 'open'
  -- A run whose end is in review has ended on the floor, so the work after it flows.
  and not exists (
    select from review_items
    where state in ('in-review', 'waiting') and type in ('run.end', 'run.cancel')
      and lower(input ->> 'run') = run.id::text)
having count(*) >= :station.capacity
