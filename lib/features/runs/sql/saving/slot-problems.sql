with totals as (
  select slot, sum(quantity) as quantity, bool_or(quantity is null) as has_gap
  from (
    select slot, quantity from :used used where not is_removed
    union all
    select slot, quantity from :made made
  ) line
  group by slot
), slots as (
  select
    slot.*, total.quantity as total, total.has_gap,
    case
      when slot.source = 'fixed' then slot.quantity
      when slot.source in ('link', 'combine')
        then (select coalesce(sum(quantity), 0) from totals where totals.slot = any(slot.linked))
    end as expected
  from operation_slots slot
  left join totals total on total.slot = slot.name
  where slot.operation = :operation.code and slot.version = :operation.version
)
select
  case when total is null or has_gap then 'slot.missing' else 'slot.quantity' end as code,
  name as slot, trim_scale(expected)::text as expected, trim_scale(total)::text as total, unit,
  null as gap, null as side
from slots
where (total is null and not optional) or has_gap or total <> expected
union all
select
  'slot.split', name, trim_scale(expected)::text, trim_scale(total)::text, unit,
  trim_scale(abs(total - expected))::text, case when total < expected then 'short' else 'over' end
from (
  select
    whole.name, whole.unit, coalesce(whole.total, 0) as expected, coalesce(sum(part.total), 0) as total
  from slots part
  join slots whole on whole.name = part.linked[1]
  where part.source = 'split'
  group by whole.name, whole.unit, whole.total
) shared
where total <> expected
