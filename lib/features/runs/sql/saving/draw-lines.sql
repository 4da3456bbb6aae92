-- Only what is not posted yet. A new use is drawn in the slot's unit, which the ledger then keeps.
select
  lot_id as id, name, slot, number,
  case when is_new then coalesce(quantity, 0) else stock - old_stock end as quantity,
  case when is_new then slot_unit end as unit
from :used used
where is_new or stock > old_stock
order by position
