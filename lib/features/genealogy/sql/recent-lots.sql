select seen.*
from (select id, stamp from lots where stamp is not null order by stamp desc, id desc limit :limit) lot
cross join lateral (select * from fn.lot_views where id = lot.id offset 0) seen
order by lot.stamp desc, seen."createdAt" desc, seen.name
