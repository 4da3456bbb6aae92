-- The seal covers a lot as it was first recorded. This covers how its history left it.
select lot.name as lot
from lots lot
left join (
  select distinct on (lot_id) * from lot_changes order by lot_id, position desc
) changed on changed.lot_id = lot.id
left join (
  select distinct on (lot_id) lot_id, new_name
  from corrections where new_name is not null order by lot_id, command_seq desc
) renamed on renamed.lot_id = lot.id
left join (
  select lot_id, count(*) as holds from held_lots where released_seq is null group by lot_id
) held on held.lot_id = lot.id
where lot.open_holds <> coalesce(held.holds, 0)
  or lot.name not in (new_name, new_name || ' (reversed ' || coalesce(reversed_by, 0) || ')')
  or changed.lot_id is not null and (parent_id, expires, status, location)
    is distinct from (new_parent_id, new_expires, new_status, new_location)
