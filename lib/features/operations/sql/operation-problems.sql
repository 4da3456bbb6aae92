select
  case when equipment.id is null then 'equipment.unknown' else 'equipment.no-runs' end as code,
  sent.path, null as class
from :equipment sent
left join equipment on equipment.id = fn.find_equipment(sent.path)
where equipment.id is null or not fn.takes_runs(equipment.id)
union all
select 'class.unknown', null, sent.code
from :equipment_classes sent
where fn.find_class('equipment', sent.code) is null
