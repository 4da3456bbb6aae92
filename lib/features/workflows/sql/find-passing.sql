-- The lots that this run takes through a step. A row without a lot stands for raw material that
-- enters a workflow here, on its way into the run's products.
with named as (
  select lot_id, true as is_worked from :worked lot
  union all
  select lot_id, false from :found lot
), carried as (
  select
    progress.*, named.is_worked, progress.is_above and progress.holder_id <> named.lot_id as follows
  from (
    select *, true as is_above from fn.progress_of(:worked.lot_id || :found.lot_id)
    union all
    select *, false from fn.progress_within(:worked.lot_id || :found.lot_id)
  ) progress
  join named on named.lot_id = progress.lot_id
), waiting as (
  select
    holder_id as lot_id, bool_or(is_worked) as is_worked,
    case when not bool_or(is_worked and not follows)
      then (array_agg(lot_id) filter (where is_worked))[1] end as follower_id,
    workflow, version, step, timers
  from carried
  where step is not null
  group by holder_id, workflow, version, step, timers
), entering as (
  select lot_id, true as is_worked
  from (select unnest(:worked.lot_id) except select lot_id from carried) fresh(lot_id)
  union all
  select null, false
  where cardinality(:worked.lot_id) = 0 and not exists (select from waiting)
), passing as (
  select * from waiting
  union all
  select entering.*, null, first.workflow, first.version, first.name, '[]'
  from entering, workflows workflow
  join workflow_steps first on (first.workflow, first.version) = (workflow.code, workflow.version)
  where fold(workflow.code) = fold(:entered_workflow) and workflow.is_current and first.position = 1
)
select
  passing.*, step.operation,
  coalesce(chosen.name, step.next) as next_step,
  :next_step is null or chosen.name is not null as has_path,
  case when coalesce(chosen.name, step.next) is null then '[]'
    else fn.timers_after(passing.timers, workflow.timers, passing.step, :command.time)
  end as next_timers
from passing
join workflows workflow on (workflow.code, workflow.version) = (passing.workflow, passing.version)
join workflow_steps step
  on (step.workflow, step.version, step.name) = (passing.workflow, passing.version, passing.step)
left join lateral (
  select name
  from (select step.next union select path ->> 'to' from jsonb_array_elements(step.paths) path)
    way(name)
  where fold(name) = fold(:next_step)
) chosen on true
