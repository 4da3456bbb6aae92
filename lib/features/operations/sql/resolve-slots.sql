select
  slot.name, slot.role, slot.source, slot.quantity, slot.linked, slot.optional, slot.kind,
  slot.prefix, material.code as material, coalesce(slot.unit, material.unit) as unit,
  fn.find_equipment(slot.location) as location
from :slots slot
left join materials material on fold(material.code) = fold(slot.material)
order by slot.position
