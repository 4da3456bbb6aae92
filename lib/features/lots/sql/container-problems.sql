-- A container is taken whole, and only if nothing in it is held.
with container as materialized (
  select line.*, lot.name, lot.open_holds, inside.has_stock, inside.held_names
  from unnest(:found.lot_id, :found.is_container, :lines.quantity, :lines.unit)
    as line(lot_id, is_container, quantity, unit)
  cross join lateral (select * from lots where id = line.lot_id offset 0) lot
  cross join lateral (
    select
      coalesce(bool_or(child.quantity > 0), false) as has_stock,
      array_agg(child.name) filter (where child.open_holds > 0) as held_names
    from fn.contents_of(array[line.lot_id]) contents
    cross join lateral (
      select name, quantity, open_holds from lots where id = contents.lot_id offset 0) child
  ) inside
  where line.is_container
)
select 'lot.on-hold' as code, held as name, null as available, null as unit
from container, unnest(case when open_holds > 0 then array[name] else held_names end) held
where not :allows_held
union all
select 'lot.empty', name, null, null from container where not has_stock
union all
select 'lot.part-of-parent', container.name, trim_scale(total.quantity)::text, total.unit
from container
cross join lateral fn.contents_total(container.lot_id) total
where container.quantity is not null
  and (fn.convert(container.quantity, container.unit, total.unit) = total.quantity) is not true
