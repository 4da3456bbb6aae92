select
  jsonb_build_object('name', name, 'unit', unit, 'shelfLifeDays', shelf_life_days) as record,
  version, command_seq
from materials
where fold(code) = fold(:code)
