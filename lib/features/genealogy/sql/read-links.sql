select
  activity_id as activity, lot_id as lot, role, trim_scale(quantity)::text as quantity, unit,
  into_lot_id as "into", false as unconfirmed
from fn.walked_links(:ids::uuid[], :direction)
order by command_seq, activity_id, role
