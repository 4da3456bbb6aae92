-- A container is taken whole, and only if nothing in it is held.
select 'lot.on-hold' as code, lot.name, null as available, null as unit
from (
  select lot_id from :found named where is_container
  union
  select lot_id from fn.contents_of(:found.lot_id)
) family
join lots lot on lot.id = family.lot_id
where lot.open_holds > 0
union all
select
  case when total.quantity = 0 then 'lot.empty' else 'lot.part-of-parent' end,
  lot.name, trim_scale(total.quantity)::text, total.unit
from unnest(:found.lot_id, :lines.quantity, :lines.unit) as line(lot_id, quantity, unit)
join lots lot on lot.id = line.lot_id and lot.is_container
cross join lateral fn.contents_total(lot.id) total
where total.quantity = 0
  or (line.quantity is not null
    and fn.convert(line.quantity, line.unit, total.unit) is distinct from total.quantity)
