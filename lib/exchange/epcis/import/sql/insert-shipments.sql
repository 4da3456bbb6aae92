-- Only of imported lots: what left this plant's own stock is for its ledger to say.
with line as (
  select
    (:found.lot_id)[lot] as lot_id, (:events.key)[event] as event_key,
    (:events.time)[event] as time, line.*
  from :lines line
  where role = 'shipped' and (:judged.applies)[event]
)
insert into shipments (command_seq, shipped_at, lot_id, quantity, unit, customer, reference, event_key)
select :command.seq, time, lot_id, quantity, unit, customer, reference, event_key
from line
where (select origin = 'imported' from lots where id = line.lot_id)
  and not exists (
    select from shipments
    where lot_id = line.lot_id and shipped_at = line.time and customer = line.customer
      and reference is not distinct from line.reference and reversed_by is null
    offset 0)
