select
  code, name, unit, shelf_life_days as "shelfLifeDays",
  array(
    select class.code from classes class
    where kind = 'material' and materials.code = any(members) order by 1) as classes,
  fn.exported_values('material', code) as "values"
from materials
where :lot_ids::uuid[] is null or code in (select material from lots where id = any(:lot_ids::uuid[]))
order by fold(code)
