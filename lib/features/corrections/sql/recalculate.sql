-- Every line of the run as it should be. A Link or Combine slot with one lot follows its sources;
-- one with several, or one that was sent, is left for slot-problems.sql to check. It moves by the
-- difference, because a lot that the run continued is a source with no input line.
with line as (
  select
    line.role, line.lot_id, line.slot, line.into_lot_id, line.unit, line.quantity as old_quantity,
    coalesce(sent.quantity, line.quantity) as quantity, sent.quantity is not null as is_sent,
    sent.new_name
  from :recorded line
  left join :matched sent on sent.line = line.position
  union all
  select 'input', lot_id, slot, into_lot_id, unit, 0, quantity, true, null
  from :matched sent where line is null
), slot as materialized (
  select
    slot.name, slot.unit, slot.source, count(*) as lines, bool_or(line.is_sent) as is_sent,
    sum(fn.convert(line.old_quantity, line.unit, slot.unit)) as old_total,
    sum(fn.convert(line.quantity, line.unit, slot.unit)) as total
  from line
  join operation_slots slot
    on (slot.operation, slot.version, slot.name) = (:run.operation, :run.version, line.slot)
  group by slot.name, slot.unit, slot.source
), derived as materialized (
  select
    fn.derive_totals(:run.operation, :run.version, jsonb_object_agg(name, old_total)) as before,
    fn.derive_totals(:run.operation, :run.version, jsonb_object_agg(name, total)) as after
  from slot having count(*) > 0
)
select
  :run_id as run_id, line.role, line.lot_id, line.slot, line.into_lot_id, line.unit, line.new_name,
  line.old_quantity,
  case when slot.source in ('link', 'combine') and slot.lines = 1 and not slot.is_sent
    and derived.after -> slot.name <> derived.before -> slot.name
    then fn.convert(
      slot.old_total + (derived.after ->> slot.name)::numeric - (derived.before ->> slot.name)::numeric,
      slot.unit, line.unit)
    else line.quantity end as quantity
from line
left join slot on slot.name = line.slot
left join derived on true
