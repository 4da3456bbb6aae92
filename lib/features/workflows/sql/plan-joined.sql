-- The container's row counts as changed, since undoing an earlier step would now move these too.
select distinct
  lot_id, null::text as workflow, null::integer as version, null::text as step,
  '[]'::jsonb as timers, true as is_change
from :followers follower
union all
select :leader.holder_id, :leader.workflow, :leader.version, :leader.step, :leader.timers, true
