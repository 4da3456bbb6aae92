with freed as (
  select lot_id, old_parent_id from lot_changes
  where command_seq = :command.seq and old_parent_id is not null and new_parent_id is null
)
insert into lot_orders (lot_id, command_seq, order_code, bill, bill_version)
select freed.lot_id, :command.seq, own.order_code, own.bill, own.bill_version
from freed
join fn.orders_of(array(select distinct old_parent_id from freed)) own
  on own.lot_id = freed.old_parent_id
on conflict do nothing
