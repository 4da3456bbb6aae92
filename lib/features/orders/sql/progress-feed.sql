select
  progress.lot_id as key, progress.stamp,
  progress.step is not null and lot.status in ('active', 'complete')
    and (lot.is_container or lot.quantity is distinct from 0) as kept,
  jsonb_build_object(
    'lotId', lot.id, 'name', lot.name, 'workflow', progress.workflow, 'version', progress.version,
    'step', progress.step, 'timers', progress.timers,
    'operation', (
      select operation from workflow_steps
      where (workflow, version, name) = (progress.workflow, progress.version, progress.step)),
    'order', (select order_code from fn.orders_of(array[lot.id]))) as value
from lot_progress progress
join lots lot on lot.id = progress.lot_id
