select 'operation.unknown' as code, :operation_code as operation, :operation_version as version,
  null as path, null as who
where :operation.code is null
union all
select 'equipment.busy', min(activity.name), null, :station.path, min(run.begun_by)
from runs run
join activities activity on activity.id = run.id
where run.equipment = :station.id and run.status = 'open'
having count(*) >= :station.capacity
