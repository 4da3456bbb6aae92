select
  sent.id, sent.name, slot.material, sent.quantity, slot.unit, sent.rework, sent.is_repeated,
  sent.expires, sent.slot, slot.kind, slot.location
from :sent_outputs sent
join operation_slots slot
  on (slot.operation, slot.version, slot.name) = (:operation.code, :operation.version, sent.slot)
order by sent.position
