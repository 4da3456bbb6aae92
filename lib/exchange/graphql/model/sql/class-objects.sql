select
  class.code as id, md5(class.kind || '-class/' || class.code)::uuid::text as iid,
  class.name as description, class.version, class.disabled,
  case when class.disabled then 'deprecated' else 'active' end as "versionState",
  state.created_at as "_createdOn", state.changed_at as "_modifiedOn",
  state.created_at as "effectiveStart", state.hidden_at as "effectiveEnd",
  class.kind, class.parent,
  jsonb_build_object('code', class.code) as stored
from classes class
join fn.master_data_states state on state.kind = class.kind || '-class' and state.key = class.code
