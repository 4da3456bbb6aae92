select
  slot.name as id,
  case slot.role when 'input' then 'consumed' else 'produced' end as "materialUse",
  slot.kind as "outputKind", slot.quantity, slot.unit, slot.optional, slot.material,
  slot.material_class, slot.position, slot.version || '/' || slot.operation as revision
from operation_slots slot
