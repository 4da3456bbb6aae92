-- A container has no stock of its own, and its contents are listed themselves.
select
  name, nullif(number, name) as number, supplier, material, expires, location, unit,
  trim_scale(quantity)::text as quantity,
  case when open_holds > 0 and status in ('active', 'complete') then 'hold' else status end as status,
  fn.exported_values('lot', id::text) as "values"
from lots
where not is_container and reversed_by is null
  and (:lot_ids::uuid[] is null or id in (select unnest(:lot_ids::uuid[])))
order by fold(name)
