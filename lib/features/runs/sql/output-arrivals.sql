select
  id, name, material, quantity, unit, rework, is_repeated, expires,
  coalesce(location, :station.id) as location,
  case when kind = 'scrap' then 'scrapped' else 'complete' end as status,
  null as number, null as supplier, null as second_quantity, null as second_unit
from :outputs output
