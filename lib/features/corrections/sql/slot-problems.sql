-- The run balanced when it ended, so it still does if both sides have moved alike. They are compared
-- to nine decimals, since a lot may be kept in another unit than its slot's.
with slot as materialized (
  select
    slot.name, slot.unit, slot.source, slot.linked, slot.optional, count(line.lot_id) as lines,
    coalesce(sum(fn.convert(line.quantity, line.unit, slot.unit)), 0) as total,
    coalesce(sum(fn.convert(line.quantity, line.unit, slot.unit)
      - fn.convert(line.old_quantity, line.unit, slot.unit)), 0) as moved
  from operation_slots slot
  left join :lines line on line.slot = slot.name
  where (slot.operation, slot.version) = (:run.operation, :run.version)
  group by slot.name, slot.unit, slot.source, slot.linked, slot.optional
)
select
  code, name as slot, unit, trim_scale(total - excess)::text as expected,
  trim_scale(total)::text as total
from (
  select 'correction.linked' as code, name, unit, total,
    moved - (select sum(other.moved) from slot other where other.name = any(slot.linked)) as excess
  from slot
  where source in ('link', 'combine') and (lines > 0 or not optional)
  union all
  select 'correction.unbalanced', whole.name, whole.unit, sum(share.total),
    sum(share.moved) - whole.moved
  from slot share
  join slot whole on whole.name = share.linked[1]
  where share.source = 'split'
  group by whole.name, whole.unit, whole.moved
) checked
where round(excess, 9) <> 0
