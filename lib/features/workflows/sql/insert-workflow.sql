with added as (
  insert into workflows (code, version, name, timers, command_seq)
  values (
    coalesce(:current.record ->> 'code', :code), coalesce(:current.version, 0) + 1, :name, :timers,
    :command.seq)
  returning code, version
)
insert into workflow_steps (workflow, version, position, name, operation, next, paths)
select added.code, added.version, step.position, step.name, operation.code, step.next, step.paths
from added, :steps step
join operations operation on fold(operation.code) = fold(step.operation) and operation.is_current
