with undone as (
  update progress_changes set reversed_by = :command.seq
  where command_seq = :reversed.seq
  returning *
)
update lot_progress progress
set workflow = undone.old_workflow, version = undone.old_version, step = undone.old_step,
  timers = undone.old_timers, stamp = pg_current_xact_id()
from undone
where progress.lot_id = undone.lot_id and undone.is_change
