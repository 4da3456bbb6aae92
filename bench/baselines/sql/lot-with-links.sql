-- All that a forward trace says of one lot, and the lots that it went into.
with used as (
  select * from links where lot_id = $1 and role = 'input' and reversed_by is null
), made as (
  select output.* from used input
  join links output on output.activity_id = input.activity_id and output.role = 'output'
  where output.reversed_by is null
    and case when input.into_lot_id is null
      then coalesce(output.boundary_seq >= input.boundary_seq, true)
      else output.lot_id = input.into_lot_id end
)
select
  lot.*, false as unconfirmed, false as reversed,
  array(select lot_id::text from made) as next,
  (
    select json_agg(json_build_object(
      'activity', activity_id, 'lot', (select name from lots where id = lot_id), 'role', role,
      'quantity', trim_scale(quantity)::text, 'unit', unit,
      'into', (select name from lots where id = into_lot_id),
      'unconfirmed', false, 'reversed', false))
    from (select * from used union all select * from made) link
  ) as links,
  (
    select json_agg(json_build_object(
      'id', activity.id, 'kind', activity.kind, 'name', name, 'beganAt', fn.iso_time(began_at),
      'endedAt', fn.iso_time(ended_at),
      'equipment', (select path from equipment where id = activity.equipment), 'unconfirmed', false))
    from used join activities activity on activity.id = used.activity_id
  ) as activities,
  (
    select json_agg(json_build_object(
      'lot', lot.name, 'customer', customer, 'quantity', trim_scale(quantity)::text, 'unit', unit,
      'reference', reference, 'time', fn.iso_time(shipped_at),
      'unconfirmed', false, 'reversed', false))
    from shipments where lot_id = $1 and reversed_by is null
  ) as shipments,
  (
    select json_agg(json_build_object(
      'lot', lot.name, 'container', name, 'present', id is not distinct from lot."parentId"))
    from lots
    where id = any(lot."parentId" || array(
      select unnest(array[old_parent_id, new_parent_id]) from lot_changes where lot_id = $1))
  ) as containers
from fn.lot_views lot
where lot.id = $1
