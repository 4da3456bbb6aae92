-- The work happened, so the stock was there: the ledger says by how much the books were wrong.
with posted as (
  insert into movements (command_seq, occurred_at, lot_id, kind, quantity, location, site)
  select
    :command.seq, :command.time, lot.id, 'adjust', needed.quantity - lot.quantity, lot.location,
    (select site from equipment where id = lot.location)
  from (select lot_id, sum(quantity) as quantity from :needs need group by lot_id) needed
  cross join lateral (select * from lots where id = needed.lot_id offset 0) lot
  where needed.quantity > lot.quantity and :command.context -> 'waive' ? 'lot.short'
  returning lot_id, quantity
)
update lots lot
set quantity = lot.quantity + posted.quantity, stamp = fn.restamp(lot.stamp)
from posted
where lot.id = posted.lot_id
