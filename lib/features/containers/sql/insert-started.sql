-- Only the innermost lots hold stock, and tablets hear of the top lot alone.
insert into lots (
  id, command_seq, created_at, stamp, parent_id, expires, is_container, is_serial, name, material,
  quantity, unit, second_quantity, second_unit, status, origin, level, location)
select
  lot_id, :command.seq, :command.time, case when depth = 0 then pg_current_xact_id() end,
  parent_id, :started.expires, not has_stock,
  has_stock and depth > 0 and :started.quantity = 1 and :started.unit = 'ea',
  name, :started.material, case when has_stock then :started.quantity else 0 end, :started.unit,
  case when has_stock then :second_quantity end, case when has_stock then :second_unit end,
  'active', 'started', case when depth = 0 then :level else (:levels.level)[depth] end, :place.id
from (
  select *, depth = cardinality(:levels.count) and :leaf_quantity is not null as has_stock
  from :tree tree
) lot
