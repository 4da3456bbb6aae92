-- Every input use of the run: those sent, with those saved. A saved one that is not sent stays.
with sent as (
  select
    slot, lot_id, turn, (:output_lots.lot_id)[into_position] as within_id, sum(quantity) as quantity,
    bool_or(closes) as closes, bool_or(removes) as removes, min(position) as position
  from unnest(
    :sent_inputs.slot, :listed.lot_id, :sent_inputs.turn, :sent_inputs.into_position,
    :sent_inputs.quantity, :sent_inputs.closes, :sent_inputs.removes
  ) with ordinality as line (slot, lot_id, turn, into_position, quantity, closes, removes, position)
  group by 1, 2, 3, 4
), saved as (
  select * from fn.live_uses where run_id = :run_id and role = 'input'
), merged as (
  select
    coalesce(saved.number, (row_number() over (order by sent.position))::integer
      + (select coalesce(max(number), 0) from run_uses where run_id = :run_id and role = 'input')
    ) as number,
    coalesce(saved.slot, sent.slot) as slot, coalesce(saved.lot_id, sent.lot_id) as lot_id,
    coalesce(saved.turn, sent.turn) as turn, coalesce(saved.within_id, sent.within_id) as within_id,
    case when sent.removes then 0 else coalesce(sent.quantity, saved.quantity) end as quantity,
    saved.quantity as old_quantity, coalesce(saved.stock, 0) as old_stock,
    saved.number is null as is_new, sent.removes is true as is_removed,
    saved.ended_at is not null as was_closed,
    saved.ended_at is null and (:is_end or sent.closes is true) as closes,
    saved.is_container, saved.boundary_seq
  from sent
  full join saved
    on (saved.slot, saved.lot_id, saved.turn) = (sent.slot, sent.lot_id, sent.turn)
    and coalesce(saved.within_id, saved.lot_id) = coalesce(sent.within_id, sent.lot_id)
  where saved.number is not null or not sent.removes
)
select
  merged.number, merged.slot, merged.lot_id, merged.turn, merged.within_id, merged.quantity,
  merged.old_quantity, merged.old_stock, merged.is_new, merged.is_removed, merged.was_closed,
  merged.closes, lot.name, lot.location, lot.unit, slot.unit as slot_unit,
  coalesce(merged.is_container, lot.is_container) as is_container,
  case when coalesce(merged.is_container, lot.is_container) then coalesce(merged.quantity, 0)
    else fn.convert(coalesce(merged.quantity, 0), slot.unit, lot.unit) end as stock,
  -- A slot's first lots may have been in use from the start, so only later ones have a boundary.
  case
    when not merged.is_new then merged.boundary_seq
    when merged.slot in (select slot from merged where not is_new and not is_removed)
      then :command.seq
  end as boundary_seq
from merged
join lots lot on lot.id = merged.lot_id
join operation_slots slot
  on (slot.operation, slot.version, slot.name) = (:operation.code, :operation.version, merged.slot)
order by merged.number
