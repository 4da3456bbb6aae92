select jsonb_agg(jsonb_build_object(
  'record', 'equipment-status', 'key', id, 'old', old, 'new', new) order by id) as entries
from unnest(:earlier.id, :earlier.record) earlier(id, old)
join unnest(:later.id, :later.record) later(id, new) using (id)
