-- A step of any version will do, since lots may still be on an older one.
select
  (select code from materials where fold(code) = fold(:material)) as material,
  (select code from orders where fold(code) = fold(:order_code)) as order_code,
  (select id from lots where fold(name) = fold(:lot)) as lot_id,
  workflow.code as workflow,
  (
    select name from workflow_steps step
    where step.workflow = workflow.code and fold(step.name) = fold(:step)
    order by step.version desc
    limit 1) as step
from (select) nothing
left join workflows workflow on fold(workflow.code) = fold(:workflow) and workflow.is_current
