-- Lots started in bulk are not on tablets, so for those a tablet gives only their total.
with inside as materialized (
  select seen.id as container_id, lot.id, lot.name, lot.quantity, lot.stamp
  from :seen seen
  cross join lateral fn.contents_of(array[seen.id]) contents
  cross join lateral (select * from lots where id = contents.lot_id offset 0) lot
  where not lot.is_container and lot.quantity > 0
), gone as (
  select container_id, id from :seen_lots listed except select container_id, id from inside
), unlisted as (
  select container_id, id from inside except select container_id, id from :seen_lots listed
), other as (
  select lot.name, lot.stamp, unlisted.container_id,
    sum(lot.quantity) over (partition by unlisted.container_id) as total
  from unlisted
  cross join lateral (select * from lots where id = unlisted.id offset 0) lot
)
select side, name, (select name from lots where id = container_id) as container
from (
  select 'gone' as side, container_id, (select name from lots where id = gone.id) as name from gone
  union all
  select 'added', container_id, name
  from other join :seen seen on seen.id = other.container_id
  where coalesce(total > seen.unlisted, true) and (stamp is not null or seen.unlisted = 0)
  union all
  select 'total', seen.id, null
  from :seen seen
  where seen.unlisted > 0
    and seen.unlisted <> coalesce((select min(total) from other where container_id = seen.id), 0)
) difference
order by name nulls last
