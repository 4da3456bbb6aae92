select
  jsonb_build_object(
    'material', material, 'quantity', trim_scale(quantity)::text, 'unit', unit, 'enabled', enabled
  ) as record,
  version, command_seq
from gtins
where gtin = :gtin
