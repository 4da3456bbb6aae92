-- Each lot that this command can still reach, with the quantity that it adds.
select
  lot_id, lot_id as id, name, material, stock - old_stock as quantity, unit, kind, slot, location,
  expires, within_id as parent_id, is_rework and is_new as rework, false as is_repeated
from :made made
where not was_closed
order by position
