-- The lots are locked, so the row that is read is the one that is replaced.
with next as (
  select
    next.*, old.workflow as old_workflow, old.version as old_version, old.step as old_step,
    coalesce(old.timers, '[]') as old_timers
  from :progress next
  left join lot_progress old on old.lot_id = next.lot_id
), noted as (
  insert into progress_changes (
    command_seq, lot_id, is_change, old_workflow, old_version, old_step, old_timers,
    new_workflow, new_version, new_step)
  select
    :command.seq, lot_id, is_change, old_workflow, old_version, old_step, old_timers,
    workflow, version, step
  from next
)
insert into lot_progress (lot_id, workflow, version, step, timers, stamp)
select lot_id, workflow, version, step, timers, pg_current_xact_id() from next
on conflict (lot_id) do update
set workflow = excluded.workflow, version = excluded.version, step = excluded.step,
  timers = excluded.timers, stamp = excluded.stamp
