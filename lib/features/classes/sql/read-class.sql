select
  jsonb_build_object(
    'kind', kind, 'name', name, 'parent', parent, 'members', members) as record,
  version, command_seq
from classes
where kind = :kind and fold(code) = fold(:code)
