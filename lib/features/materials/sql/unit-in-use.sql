-- A material known only from imported history has no unit yet, and may be given one.
select material.code as material, material.unit
from materials material
where fold(material.code) = fold(:code)
  and material.unit <> :unit
  and (
    exists (select from lots where lots.material = material.code)
    or exists (select from operation_slots slot where slot.material = material.code))
