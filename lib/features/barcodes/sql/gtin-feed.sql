select gtin as key, stamp, true as kept, jsonb_build_object(
  'gtin', gtin, 'material', material, 'quantity', trim_scale(quantity)::text, 'unit', unit,
  'enabled', enabled, 'version', version) as value
from gtins
