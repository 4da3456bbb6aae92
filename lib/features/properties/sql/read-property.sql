select
  jsonb_build_object(
    'type', type, 'unit', unit, 'appliesTo', applies_to, 'visible', visible, 'required', required,
    'retired', retired) as record,
  version, command_seq
from properties
where kind = :kind and fold(name) = fold(:name)
