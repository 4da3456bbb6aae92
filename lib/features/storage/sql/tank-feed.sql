select tank as key, stamp, mode <> 'free' as kept, jsonb_build_object(
  'id', tank, 'mode', mode, 'blendPrefix', blend_prefix, 'nextBlend', next_blend,
  'lotIds', fn.tank_lot_ids(tank, mode)) as value
from storage_modes
