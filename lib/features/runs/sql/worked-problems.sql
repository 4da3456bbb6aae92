with named as (
  select lot.* from lots lot where lot.id = any(:worked.lot_id)
)
select
  case
    when status not in ('active', 'complete') then 'lot.closed'
    when open_holds > 0 then 'lot.on-hold'
    else 'lot.empty'
  end as code,
  name, status
from named
where status not in ('active', 'complete') or open_holds > 0 or (quantity = 0 and not is_container)
union all
select 'lot.on-hold', lot.name, lot.status
from fn.contents_of(:worked.lot_id) inside
join lots lot on lot.id = inside.lot_id
where lot.open_holds > 0 and lot.status in ('active', 'complete')
