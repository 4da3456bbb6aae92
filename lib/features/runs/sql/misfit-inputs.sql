-- A slot's location also takes lots from the places inside it.
select
  case when lot.material is distinct from slot.material
    then 'slot.wrong-material' else 'slot.wrong-location' end as code,
  lot.name, slot.name as slot, slot.material as expected, lot.material, wanted.path
from :draws draw
join :inputs line on line.position = draw.line
join lots lot on lot.id = draw.lot_id
join operation_slots slot
  on (slot.operation, slot.version, slot.name) = (:operation.code, :operation.version, line.slot)
left join equipment wanted on wanted.id = slot.location
left join equipment actual on actual.id = lot.location
where lot.material is distinct from slot.material
  or not starts_with(coalesce(actual.path, '') || '/', wanted.path || '/')
