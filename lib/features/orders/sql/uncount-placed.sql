-- A finished lot that is sent back to a step counts again when it finishes again.
insert into order_work (command_seq, order_code, produced)
select :command.seq, orders.code, -sum(fn.stock_within(change.lot_id, orders.material))
from progress_changes change
join lots lot on lot.id = change.lot_id
join fn.orders_of(:progress.lot_id) own on own.lot_id = change.lot_id
join orders on orders.code = own.order_code
where change.command_seq = :command.seq and :entry.step is not null and change.old_step is null
  and (change.old_workflow is not null or lot.origin = 'made')
group by orders.code
