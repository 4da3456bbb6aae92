with shared as (
  select
    min(workflow) as workflow, min(version) as version, min(step) as step,
    fn.strictest_timers(array_agg(timers)) as timers
  from :flow_sources source
  having count(distinct (workflow, version)) = 1
)
select distinct on (lot_id) *
from (
  select movement.lot_id, shared.*, true as is_change
  from shared, movements movement
  where movement.command_seq = :command.seq and movement.quantity > 0
    and movement.lot_id not in (select lot_id from fn.progress_of(array(
      select lot_id from movements where command_seq = :command.seq and quantity > 0))
      where holder_id <> lot_id)
  union all
  select holder_id, workflow, version, step, timers, false
  from :flow_sources source
  where holder_id is not null
) planned
order by lot_id, is_change desc
