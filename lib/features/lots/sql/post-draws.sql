with posted as (
  insert into movements (
    command_seq, occurred_at, lot_id, activity_id, kind, quantity, second_quantity,
    entered_quantity, entered_unit, location, site)
  select
    :command.seq, :command.time, lot_id, :activity::uuid, :kind, -quantity, -second_quantity,
    entered_quantity, entered_unit, location, (select site from equipment where id = location)
  from unnest(
    :draws.lot_id, :draws.quantity, :second_shares.quantity,
    :draws.entered_quantity, :draws.entered_unit, :draws.location
  ) as draw(lot_id, quantity, second_quantity, entered_quantity, entered_unit, location)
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
  order by lot_id
) total
where lot.id = total.lot_id
