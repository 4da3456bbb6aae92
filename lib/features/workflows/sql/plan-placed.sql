-- Lots inside give up their own progress. Timers run on while the workflow stays the same and still
-- has their last step, so that placing a lot cannot quietly reset its clock.
with own as (
  select * from fn.progress_within(:found.lot_id)
), running as (
  select own.lot_id, fn.strictest_timers(array_agg(jsonb_build_array(timer))) as timers
  from own, jsonb_array_elements(own.timers) timer
  where own.workflow = :entry.workflow
    and exists (
      select from workflow_steps
      where (workflow, version, name) = (:entry.workflow, :entry.version, timer ->> 'stop'))
  group by own.lot_id
), outermost as (
  select unnest(:found.lot_id) as lot_id
  except
  select lot_id from fn.contents_of(:found.lot_id)
)
select
  lot_id, :entry.workflow as workflow, :entry.version as version, :entry.step as step,
  coalesce(running.timers, '[]') as timers, true as is_change
from outermost
left join running using (lot_id)
union all
select holder_id, null, null, null, '[]', true
from (select holder_id from own except select lot_id from outermost) inner_lot
