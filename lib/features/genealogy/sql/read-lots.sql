select seen.*
from unnest(:ids::uuid[]) asked(id)
cross join lateral (select * from fn.lot_views where id = asked.id offset 0) seen
order by seen."createdAt", seen.name collate "C"
