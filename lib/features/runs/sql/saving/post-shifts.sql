with posted as (
  insert into movements (
    command_seq, occurred_at, lot_id, activity_id, kind, quantity, second_quantity, location, site)
  select
    :command.seq, :command.time, lot.id, :run_id, shift.kind, shift.quantity, shift.second_quantity,
    lot.location, (select site from equipment where id = lot.location)
  from :shifts shift
  join lots lot on lot.id = shift.lot_id
  returning lot_id, quantity, second_quantity
)
update lots lot
set quantity = lot.quantity + total.quantity,
  second_quantity = lot.second_quantity + coalesce(total.second_quantity, 0),
  stamp = fn.restamp(lot.stamp)
from (
  select lot_id, sum(quantity) as quantity, sum(second_quantity) as second_quantity
  from posted
  group by lot_id
) total
where lot.id = total.lot_id
