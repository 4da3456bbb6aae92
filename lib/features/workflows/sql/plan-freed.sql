-- Each lot that left a container on a workflow gets a copy of its progress.
with freed as (
  select lot_id, old_parent_id from lot_changes
  where command_seq = :command.seq and old_parent_id is not null and new_parent_id is null
), followed as (
  select * from fn.progress_of(array(select distinct old_parent_id from freed))
)
select distinct on (lot_id) *
from (
  select freed.lot_id, workflow, version, step, timers, true as is_change
  from freed
  join followed on followed.lot_id = freed.old_parent_id
  union all
  select holder_id, workflow, version, step, timers, true from followed
) planned
order by lot_id
