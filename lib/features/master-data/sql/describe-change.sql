select jsonb_build_array(
  jsonb_build_object('record', :record, 'key', :key, 'old', :old, 'new', :new)) as entries
