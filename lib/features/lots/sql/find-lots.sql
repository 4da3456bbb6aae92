-- One row per reference, in order. The lock is normally held already; it is taken again for a lot
-- that another transaction created after this one's locks.
select
  coalesce(by_id.id, by_name.id) as lot_id,
  coalesce(by_id.parent_id, by_name.parent_id) as parent_id,
  coalesce(by_id.is_container, by_name.is_container) as is_container
from :refs ref
left join lateral (
  select id, parent_id, is_container from lots
  where ref.id is not null and id = ref.id
  for no key update
) by_id on true
left join lateral (
  select id, parent_id, is_container from lots
  where ref.id is null and fold(name) = fold(ref.name)
  for no key update
) by_name on true
order by ref.position
