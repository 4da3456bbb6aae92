-- The lots that give up their own progress, because their new container is on a workflow.
select
  own.holder_id as lot_id, own.workflow, own.version, own.step, own.timers
from fn.progress_within(:found.lot_id) own
