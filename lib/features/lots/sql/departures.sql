-- Lots that have now wholly gone. One that was named leaves its container too; one that went inside
-- a container stays in it. A lot that was already empty did not go, so it drops out and stays open.
with gone as (
  select lot.id as lot_id, false as stays_inside, true as closes
  from lots lot
  where lot.id = any(:found.lot_id) and (lot.is_container or lot.quantity = 0)
  union all
  select lot_id, true, true from :draws draw where container_id is not null
  union all
  select lot_id, is_container, is_container from fn.contents_of(:found.lot_id)
  where true = any(:found.is_container)
)
select
  lot.id as lot_id, case when gone.stays_inside then lot.parent_id end as parent_id,
  lot.location, case when gone.closes then :status else lot.status end as status
from (
  select lot_id, bool_or(stays_inside) as stays_inside, bool_or(closes) as closes
  from gone group by lot_id order by lot_id
) gone
cross join lateral (select * from lots where id = gone.lot_id offset 0) lot
