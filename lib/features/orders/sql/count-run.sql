-- A lot counts once it is of the order's material and has no step left. Finished goods that a run
-- consumes again are taken off, so that rework does not count twice.
with made as (
  select material, quantity
  from unnest(:arrived.material, :arrived.quantity, :outputs.kind) as output(material, quantity, kind)
  where kind = 'product'
  union all
  select (select material from lots where id = earlier.lot_id), quantity
  from :uncounted earlier where is_product
), drawn as (
  select lot_id, quantity from :draws draw
  union all
  select lot_id, quantity from :uncounted earlier where not is_product
), counted as (
  select :run_order.code as order_code, 0 as produced where :run_order.code is not null
  union all
  select :run_order.code, made.quantity
  from made
  where made.material = :run_order.material
    and not exists (select from :passing passing where not is_worked and next_step is not null)
  union all
  select :run_order.code, -draw.quantity
  from drawn draw
  join lots lot on lot.id = draw.lot_id
  join fn.orders_of(array(select distinct lot_id from drawn)) own on own.lot_id = draw.lot_id
  left join fn.progress_of(array(select distinct lot_id from drawn)) progress
    on progress.lot_id = draw.lot_id
  left join progress_changes change
    on change.command_seq = :command.seq and change.lot_id = progress.holder_id
  where own.order_code = :run_order.code and lot.material = :run_order.material
    and case when change.lot_id is null then progress.step else change.old_step end is null
    and (lot.origin = 'made' or progress.workflow is not null)
  union all
  select own.order_code,
    case when passing.next_step is null then fn.stock_within(passing.lot_id, orders.material) else 0 end
  from :passing passing
  join fn.orders_of(:passing.lot_id) own on own.lot_id = passing.lot_id
  join orders on orders.code = own.order_code
  where passing.is_worked
)
insert into order_work (command_seq, order_code, run_id, produced)
select :command.seq, order_code, :run_id, sum(produced) from counted group by order_code
