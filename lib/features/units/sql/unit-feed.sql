select code as key, stamp, true as kept, jsonb_build_object(
  'code', code, 'name', name, 'dimension', dimension, 'supplied', supplied,
  'disabled', disabled, 'version', version,
  'factor', factor::text, 'divisor', divisor::text, 'offset', "offset"::text) as value
from units
