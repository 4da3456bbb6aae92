select jsonb_build_array(jsonb_build_object(
  'record', 'setting', 'key', 'trace level',
  'old', jsonb_build_object('level', settings.trace_level),
  'new', jsonb_build_object('level', :level))) as entries
from engine_settings settings
where only_row
for no key update
