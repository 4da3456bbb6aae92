select
  id, name, parent_id as "parentId", level, capacity,
  array(
    select code from classes where kind = 'equipment' and equipment.id = any(members) order by code
  ) as classes,
  fn.exported_values('equipment', id) as "values"
from equipment
order by fold(name)
