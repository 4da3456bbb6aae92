select jsonb_build_array(jsonb_build_object(
  'record', 'recall', 'key', :recall.number::text, 'old', null,
  'new', jsonb_build_object(
    'mock', :is_mock, 'lots', :recall.lots, 'customers', :recall.customers))) as changes
