with posted as (
  insert into movements (
    command_seq, occurred_at, lot_id, activity_id, kind, quantity, second_quantity, location, site)
  select
    :command.seq, :command.time, lot_id, run_id, kind, quantity, second_quantity, location,
    (select site from equipment where id = location)
  from :flows flow
)
update lots lot
set quantity = lot.quantity + balance.quantity,
  second_quantity = lot.second_quantity + coalesce(balance.second_quantity, 0),
  stamp = fn.restamp(lot.stamp)
from :balances balance
where lot.id = balance.lot_id
