select 'equipment.no-runs' as code, :station.path as path, null as operation
where not fn.takes_runs(:station.id)
union all
select 'operation.wrong-equipment', :station.path, name
from operations
where code = :operation.code and version = :operation.version
  and not fn.runs_on(operations, :station.id)
