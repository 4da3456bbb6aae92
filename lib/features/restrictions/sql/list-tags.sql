select
  code, name, materials, holders, version,
  (select count(*)::integer from lot_tags where tag = tags.code) as "lotCount",
  array(
    select lot.name from lot_tags join lots lot on lot.id = lot_id
    where tag = tags.code order by lot.name limit :limit) as lots
from tags
order by fold(name)
