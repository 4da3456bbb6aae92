select
  activity_id, lot_id, role, into_lot_id, boundary_seq::float8 as boundary,
  trim_scale(quantity)::text as quantity, unit
from fn.walked_links(fn.walk(array[:lot_id::uuid], 'backward'), 'backward')
where (lot_id = any(:ids::uuid[])) is true
order by command_seq, activity_id, lot_id
