-- Lots come as ids, since the caller already has their names.
select
  activity_id as activity, lot_id as lot, role, trim_scale(quantity)::text as quantity, unit,
  into_lot_id as "into", false as unconfirmed
from links
where ctid = any(:addresses::tid[])
order by command_seq, activity_id, role, ctid
