select holder_id, workflow, version, step, timers from fn.progress_of(array[:parent.lot_id])
