-- Where each lot is and was, and the same for the containers around it now.
with recursive placed(id, name, parent_id) as (
  select lot.* from unnest(:ids::uuid[]) asked(id)
  cross join lateral (select id, name, parent_id from lots where id = asked.id offset 0) lot
  union
  select parent.* from (select distinct parent_id from placed where parent_id is not null) child
  cross join lateral (select id, name, parent_id from lots where id = child.parent_id offset 0) parent
)
select
  placed.name as lot, container.name as container,
  stay.id is not distinct from placed.parent_id as present
from placed
cross join lateral (
  select placed.parent_id
  union
  select unnest(array[old_parent_id, new_parent_id]) from lot_changes where lot_id = placed.id
) stay(id)
cross join lateral (select name from lots where id = stay.id offset 0) container
order by container.name collate "C", placed.name collate "C"
