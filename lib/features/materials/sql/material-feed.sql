select code as key, stamp, true as kept, jsonb_build_object(
  'code', code, 'name', name, 'unit', unit, 'shelfLifeDays', shelf_life_days,
  'disabled', disabled, 'version', version) as value
from materials
