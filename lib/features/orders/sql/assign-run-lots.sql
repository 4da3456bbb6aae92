-- A lot that has an order keeps it.
insert into lot_orders as old (lot_id, command_seq, order_code, bill, bill_version)
select distinct on (lot.id) lot.id, :command.seq, :run_order.code, bill.code, bill.version
from (
  select lot_id from unnest(:arrived.lot_id, :outputs.kind) as output(lot_id, kind)
  where kind = 'product'
  union
  select lot_id from :uncounted uncounted where is_product
  union
  select lot_id from :passing passing where is_worked and :run_order.code is not null
) product
join lots lot on lot.id = product.lot_id
left join lateral fn.bill_for(lot.material, :run_order.bill) bill on true
where coalesce(:run_order.code, bill.code) is not null
  and (:named_order.code is not null or lot.command_seq = :command.seq)
on conflict (lot_id) do update set order_code = excluded.order_code, command_seq = excluded.command_seq
where old.order_code is null and excluded.order_code is not null
