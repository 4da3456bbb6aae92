select
  jsonb_build_object(
    'id', id, 'path', path, 'level', level, 'capacity', capacity, 'geo', geo) as record,
  version, command_seq
from equipment
where fold(path) = fold(:path)
