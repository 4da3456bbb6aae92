select
  item.id, md5('equipment/' || item.id)::uuid::text as iid, item.name as description, item.path,
  item.level as "equipmentLevel", item.capacity, item.version, item.disabled,
  case when item.disabled then 'deprecated' else 'active' end as "versionState",
  state.created_at as "_createdOn", state.changed_at as "_modifiedOn",
  state.created_at as "effectiveStart", state.hidden_at as "effectiveEnd",
  item.geo, item.parent_id as parent,
  jsonb_build_object('path', item.path) as stored
from equipment item
join fn.master_data_states state on state.kind = 'equipment' and state.key = item.id
