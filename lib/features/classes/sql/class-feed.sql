select kind || '/' || code as key, stamp, true as kept, jsonb_build_object(
  'kind', kind, 'code', code, 'name', name, 'parent', parent, 'members', members,
  'disabled', disabled, 'version', version) as value
from classes
