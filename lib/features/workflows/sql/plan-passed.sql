-- A lot that was worked on moves on itself. What is left of a consumed lot stays where it was, and
-- the products carry on in its place.
with carried_on as (
  select
    min(workflow) as workflow, min(version) as version, min(next_step) as step,
    fn.strictest_timers(array_agg(next_timers)) as timers
  from :passing passing
  where not is_worked
  having count(*) > 0
)
select distinct on (lot_id) *
from (
  select lot_id, workflow, version, next_step as step, next_timers as timers, true as is_change
  from :passing passing
  where is_worked
  union all
  select
    output.lot_id, carried_on.workflow, carried_on.version, carried_on.step,
    case when output.rework and output.lot_id <> all(:found.lot_id)
      then fn.strictest_timers(
        array[carried_on.timers, (select timers from lot_progress where lot_id = output.lot_id)])
      else carried_on.timers
    end,
    true
  from carried_on,
    unnest(:arrived.lot_id, :outputs.kind, :outputs.rework) as output(lot_id, kind, rework)
  where output.kind = 'product'
  union all
  -- Products that the run finished before it was told of the workflow that they enter.
  select made.lot_id, carried_on.workflow, carried_on.version, carried_on.step, carried_on.timers, true
  from carried_on, fn.live_uses made
  join operation_slots slot
    on (slot.operation, slot.version, slot.name) = (:operation.code, :operation.version, made.slot)
  where made.run_id = :run_id and made.role = 'output' and made.boundary_seq < :command.seq
    and slot.kind = 'product' and exists (select from :passing passing where lot_id is null)
    and not exists (select from lot_progress where lot_id = made.lot_id)
  union all
  select lot_id, workflow, version, step, timers, false
  from :passing passing
  where not is_worked and lot_id is not null
) planned
order by lot_id, is_change desc
