select run_id, 'input' as role, lot_id, slot, into_lot_id, unit, null as new_name,
  quantity as old_quantity, 0 as quantity
from fn.parts_in(:unit.lot_id)
where lot_id = :part.lot_id
