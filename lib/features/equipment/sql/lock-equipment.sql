-- A key is a path, an id, or "/run/<id>" for the equipment that a run is on. One statement takes
-- them all, so that batches which begin and end runs lock in the same order.
select id
from equipment
where id = any(array(
  select coalesce(
    (select equipment from runs where id = substring(key from
      '^/run/([0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12})$')::uuid),
    fn.find_equipment(key))
  from unnest(:keys) key))
order by id
for no key update
