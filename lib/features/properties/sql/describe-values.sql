select jsonb_build_array(jsonb_build_object(
  'record', :owner.kind || ' properties',
  'key', concat_ws(' ', :owner.record, nullif(:owner.serial, '')),
  'old', jsonb_object_agg(name, old_value), 'new', jsonb_object_agg(name, value))) as entries
from :new_values planned
