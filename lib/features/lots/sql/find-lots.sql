-- One row per reference, in order. The lock is normally held already; it is taken again for a lot
-- that another transaction created after this one's locks.
select lot.id as lot_id, lot.parent_id, lot.is_container
from :refs ref
left join lateral (
  select id, parent_id, is_container
  from lots
  where id = coalesce(ref.id, (select id from lots where fold(name) = fold(ref.name)))
  for no key update
) lot on true
order by ref.position
