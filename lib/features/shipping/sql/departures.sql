-- Lots that have now wholly left. One that was named leaves its container too; one that left
-- inside a container stays in it.
with gone as (
  select named.lot_id, true as is_named
  from :found named
  join lots lot on lot.id = named.lot_id
  where lot.is_container or lot.quantity = 0
  union all
  select lot_id, false from :draws draw where container_id is not null
  union all
  select lot_id, false from fn.contents_of(:found.lot_id)
  where true = any(:found.is_container) and is_container
)
select
  lot.id as lot_id, case when not gone.is_named then lot.parent_id end as parent_id,
  lot.location, 'shipped' as status
from (select lot_id, bool_and(is_named) as is_named from gone group by lot_id) gone
join lots lot on lot.id = gone.lot_id
