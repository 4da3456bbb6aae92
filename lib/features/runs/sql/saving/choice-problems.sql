select
  line.problem as code, sent.slot, sent.material, sent.location as path,
  concat_ws(', ', sent.material, sent.location) as name,
  concat_ws(', ', slot.material, slot.material_class, slot.location_class,
    (select path from equipment where id = slot.location)) as expected
from :lines line
join :sent_outputs sent on sent.position = line.line
join operation_slots slot
  on (slot.operation, slot.version, slot.name) = (:operation.code, :operation.version, sent.slot)
where line.problem is not null
