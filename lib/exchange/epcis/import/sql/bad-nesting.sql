-- Both walks stop at the limit, so a loop ends them. A lot in a loop is too deep as well.
with recursive moved as (
  select lot_id, parent_id from :moves move where is_last and parent_id is not null
),
above(start_id, id, height) as (
  select distinct parent_id, parent_id, 1 from moved
  union all
  select start_id, (select parent_id from lots where id = above.id), height + 1
  from above where id is not null and height <= :depth_limit
),
looped as (
  select distinct start_id from above where id = start_id and height > 1
),
below(id, depth) as (
  select unnest(fn.roots_of(array(select distinct parent_id from moved))), 0
  union all
  select child.id, depth + 1 from below
  cross join lateral (select id from lots where parent_id = below.id offset 0) child
  where depth <= :depth_limit
)
select code, (select name from lots where id = fault.id) as name, :depth_limit as limit
from (
  select 'epcis.loop', start_id from looped
  union
  select 'epcis.too-nested', start_id from above where id is not null and height > :depth_limit
  union
  select 'epcis.too-nested', id from below where depth > :depth_limit
) fault(code, id)
order by name
