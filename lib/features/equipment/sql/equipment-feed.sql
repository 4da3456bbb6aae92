select id as key, stamp, true as kept, jsonb_build_object(
  'id', id, 'name', name, 'path', path, 'parentId', parent_id, 'site', site, 'level', level,
  'capacity', capacity, 'geo', geo, 'disabled', disabled, 'version', version) as value
from equipment
