select kind || '/' || name as key, stamp, true as kept, jsonb_build_object(
  'kind', kind, 'name', name, 'type', type, 'unit', unit, 'appliesTo', applies_to,
  'visible', visible, 'required', required, 'retired', retired, 'version', version) as value
from properties
