select
  jsonb_build_object(
    'name', name, 'dimension', dimension,
    'factor', factor::text, 'divisor', divisor::text, 'offset', "offset"::text) as record,
  version, command_seq
from units
where code = :code
