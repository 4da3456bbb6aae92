-- Sites and areas are left out until someone sets their status or reserves them.
select fn.resource_json(item) || jsonb_build_object('isLate', :actor_id::uuid = any(late_holders))
  as resource
from fn.resources item
where fn.takes_runs(id) or version > 1
order by fold(path)
