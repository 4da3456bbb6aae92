with totals as (
  select slot, 'input' as role, sum(quantity) as quantity from :sent_inputs sent group by slot
  union all
  select slot, 'output', sum(quantity) from :sent_outputs sent group by slot
), slots as (
  select
    slot.*, total.quantity as total,
    case slot.source
      when 'manual' then null
      when 'fixed' then slot.quantity
      else (select coalesce(sum(quantity), 0) from totals where totals.slot = any(slot.linked))
    end as expected
  from operation_slots slot
  left join totals total on (total.slot, total.role) = (slot.name, slot.role)
  where slot.operation = :operation.code and slot.version = :operation.version
)
select 'slot.unknown' as code, total.slot, total.role, null as expected, null as total, null as unit
from totals total
where not exists (select from slots where (slots.name, slots.role) = (total.slot, total.role))
union all
select
  case when total is null then 'slot.missing' else 'slot.quantity' end,
  name, role, trim_scale(expected)::text, trim_scale(total)::text, unit
from slots
where (total is null and not optional) or total <> expected
