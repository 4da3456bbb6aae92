select
  bill.code as bill, bill.material, trim_scale(bill.quantity)::text as quantity, made.unit,
  used.code as component, line ->> 'quantity' as component_quantity, used.unit as component_unit,
  case when bill.is_default then 'yes' else 'no' end as "default"
from bills bill
cross join jsonb_array_elements(bill.lines) with ordinality as listed(line, position)
join materials made on made.code = bill.material
join materials used on used.code = line ->> 'material'
where bill.is_current
  and (:only::text[] is null or fold(bill.code) = any(:only::text[]))
order by fold(bill.code), position
