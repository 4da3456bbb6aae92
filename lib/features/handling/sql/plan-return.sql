-- Reversals post under the kind that they undo, so this sum is what customers still have.
select
  :quantity as quantity, coalesce(-sum(quantity), 0) as away,
  fn.divide(-sum(second_quantity) * :quantity, nullif(-sum(quantity), 0)) as second_quantity
from movements
where lot_id = :lot.lot_id and kind in ('ship', 'return')
