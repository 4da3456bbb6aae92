with around as materialized (select fn.with_containers(array[:parent.lot_id]) as ids)
select code, :parent.name as name, :parent.status as status, null as parent, null::integer as limit
from (
  select case
    when :parent.status not in ('active', 'complete') then 'lot.closed'
    when :parent.quantity is null and not :parent.is_container then 'lot.no-stock'
    when :parent.quantity > 0 then 'lot.has-stock'
  end as code
) checked
where code is not null
union all
select 'lot.loop', lot.name, null, :parent.name, null
from around
join lots lot on lot.id = any(around.ids)
where lot.id = any(:found.lot_id)
union all
select
  'lot.has-parent', (select name from lots where id = child.lot_id), null,
  (select name from lots where id = child.parent_id), null
from :found child
where child.parent_id <> :parent.lot_id
union all
select 'lot.too-deep', :parent.name, null, null, :depth_limit
from around
where cardinality(around.ids) + (select max(depth) from unnest(:family.depth) depth) > :depth_limit
