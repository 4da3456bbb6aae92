-- Lots and activities are both nodes, and UNION expands each once, so loops end and every link is
-- read once. An activity has one node for the outputs that stayed open to its end, and one for each
-- boundary at which others closed. Each boundary leads to the next, so inputs that began at
-- different moments still share the work. Rows of kind 'link' lead nowhere: they note what was
-- followed, by an address that holds for the rest of the snapshot.
with recursive walk(kind, id, boundary, link) as (
  select 'lot', id, null::bigint, null::tid from unnest(:starts::uuid[]) id
  union
  select found.kind, found.id, found.boundary, found.link from walk
  cross join lateral (
    select hop.*
    from links input
    cross join lateral (
      select reversed_by from activities where id = input.activity_id offset 0) activity
    left join lateral (
      select * from (
        select ctid, activity_id, reversed_by from links
        where input.into_lot_id is not null and lot_id = input.into_lot_id and role = 'output'
        offset 0) made
      where made.activity_id = input.activity_id) output on true
    cross join lateral (
      select min(boundary_seq) as boundary from links
      where activity_id = input.activity_id and role = 'output'
        and boundary_seq >= coalesce(input.boundary_seq, 0)) first
    cross join lateral (values
      ('link', null::uuid, null::bigint, input.ctid, true),
      ('link', null, null, output.ctid, output.ctid is not null),
      ('lot', input.into_lot_id, null, null, input.into_lot_id is not null),
      ('activity', input.activity_id, null, null, input.into_lot_id is null),
      ('boundary', input.activity_id, first.boundary, null,
        input.into_lot_id is null and first.boundary is not null)
    ) hop(kind, id, boundary, link, applies)
    where walk.kind = 'lot' and input.lot_id = walk.id and input.role = 'input'
      and input.reversed_by is null and activity.reversed_by is null and output.reversed_by is null
    union all
    select hop.*, output.reversed_by is null
    from (
      select ctid, lot_id, reversed_by from links
      where walk.kind = 'activity' and activity_id = walk.id and role = 'output'
        and boundary_seq is null
      union all
      select ctid, lot_id, reversed_by from links
      where walk.kind = 'boundary' and activity_id = walk.id and role = 'output'
        and boundary_seq = walk.boundary
    ) output
    cross join lateral (values
      ('link', null::uuid, null::bigint, output.ctid), ('lot', output.lot_id, null, null)) hop
    union all
    (select 'boundary', walk.id, boundary_seq, null, true from links
    where walk.kind = 'boundary' and activity_id = walk.id and role = 'output'
      and boundary_seq > walk.boundary
    order by boundary_seq limit 1)
  ) found(kind, id, boundary, link, applies)
  where walk.kind <> 'link' and found.applies
)
select
  coalesce(array_agg(id) filter (where kind = 'lot'), '{}')::text as lot_ids,
  coalesce(array_agg(link) filter (where kind = 'link'), '{}')::text as link_addresses
from walk
