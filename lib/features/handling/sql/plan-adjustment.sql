-- A second quantity follows in proportion.
select
  :quantity - quantity as quantity,
  fn.divide(second_quantity * :quantity, nullif(quantity, 0)) - second_quantity as second_quantity
from lots
where id = :lot.lot_id
