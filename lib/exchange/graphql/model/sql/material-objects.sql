select
  material.code as id, md5('material/' || material.code)::uuid::text as iid,
  material.name as description, material.unit, material.shelf_life_days as "shelfLifeDays",
  material.version, material.disabled,
  case when material.disabled then 'deprecated' else 'active' end as "versionState",
  state.created_at as "_createdOn", state.changed_at as "_modifiedOn",
  state.created_at as "effectiveStart", state.hidden_at as "effectiveEnd",
  jsonb_build_object('code', material.code, 'unit', material.unit) as stored
from materials material
join fn.master_data_states state on state.kind = 'material' and state.key = material.code
