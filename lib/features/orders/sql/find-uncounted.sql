-- What the run's Updates have posted since it last counted for an order: products, and inputs.
with uncounted as (
  select command_seq from run_saves
  where run_id = :run_id and reversed_by is null and command_seq < :command.seq
    and command_seq > (
      select coalesce(max(command_seq), 0) from order_work
      where run_id = :run_id and reversed_by is null)
), posted as (
  select lot_id, kind, sum(quantity) as quantity
  from uncounted
  join movements using (command_seq)
  where activity_id = :run_id
  group by lot_id, kind
)
select made.lot_id, true as is_product, coalesce(posted.quantity, 0) as quantity
from fn.live_uses made
join operation_slots slot
  on (slot.operation, slot.version, slot.name) = (:operation.code, :operation.version, made.slot)
left join posted on posted.lot_id = made.lot_id and posted.kind = 'produce'
where made.run_id = :run_id and made.role = 'output' and slot.kind = 'product'
  and exists (select from uncounted)
union all
select lot_id, false, -quantity from posted where kind = 'consume'
