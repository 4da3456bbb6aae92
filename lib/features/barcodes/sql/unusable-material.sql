select
  case when found.code is null then 'material.unknown' else 'material.no-unit' end as code,
  :material as material
from (select) nothing
left join materials found on fold(found.code) = fold(:material)
where found.unit is null
