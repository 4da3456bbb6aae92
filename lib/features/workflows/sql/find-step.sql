-- A step of the current version, or without a name its first.
select workflow.code as workflow, workflow.version, step.name as step
from workflows workflow
left join workflow_steps step
  on (step.workflow, step.version) = (workflow.code, workflow.version)
    and (fold(step.name) = fold(:wanted_step) or (:wanted_step::text is null and step.position = 1))
where fold(workflow.code) = fold(:wanted_workflow) and workflow.is_current
