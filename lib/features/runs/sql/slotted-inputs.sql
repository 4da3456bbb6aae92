select sent.id, sent.name, sent.quantity, slot.unit, sent.slot, sent.into_position
from :sent_inputs sent
join operation_slots slot
  on (slot.operation, slot.version, slot.name) = (:operation.code, :operation.version, sent.slot)
order by sent.position
