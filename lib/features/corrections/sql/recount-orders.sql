-- Where the run counted its product towards an order, the count follows the correction.
insert into order_work (command_seq, order_code, run_id, produced)
select :command.seq, orders.code, :run_id, sum(change.quantity - change.old_quantity)
from orders
join :changes change on change.role = 'output'
join lots lot on lot.id = change.lot_id and lot.material = orders.material
where orders.code in (
    select order_code from order_work
    where command_seq = (select ended_seq from runs where id = :run_id)
      and produced <> 0 and reversed_by is null)
  and exists (
    select from links
    where lot_id = lot.id and activity_id = :run_id and role = 'output' and kind = 'product')
group by orders.code
