insert into lot_orders (lot_id, command_seq, order_code, bill, bill_version)
select lot.id, :command.seq, :named_order.code, bill.code, bill.version
from lots lot
left join lateral fn.bill_for(lot.material, coalesce(:lot_bill, :named_order.bill)) bill on true
where lot.id = :lot and coalesce(:named_order.code, bill.code) is not null
