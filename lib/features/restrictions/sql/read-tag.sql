select
  jsonb_build_object(
    'name', name, 'materials', materials, 'holders', holders) as record,
  version, command_seq
from tags
where fold(code) = fold(:code)
