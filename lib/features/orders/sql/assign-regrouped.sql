-- Parts keep their source's order and bill. A merged lot keeps them if all its sources agree.
with source as (
  select distinct lot_id from movements where command_seq = :command.seq and quantity < 0
), shared as (
  select
    case when count(distinct order_code) = 1 and count(order_code) = count(*)
      then min(order_code) end as order_code,
    case when count(distinct (bill, bill_version)) = 1 then min(bill) end as bill,
    case when count(distinct (bill, bill_version)) = 1 then min(bill_version) end as bill_version
  from source
  left join fn.orders_of(array(select lot_id from source)) own using (lot_id)
)
insert into lot_orders (lot_id, command_seq, order_code, bill, bill_version)
select movement.lot_id, :command.seq, order_code, bill, bill_version
from shared, movements movement
where movement.command_seq = :command.seq and movement.quantity > 0
  and coalesce(order_code, bill) is not null
on conflict do nothing
