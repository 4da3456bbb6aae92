-- The mirror of walk-forward.sql, which explains the nodes. An input recorded against one output is
-- found from that output, and never through its activity.
with recursive walk(kind, id, boundary, link) as (
  select 'lot', id, null::bigint, null::tid from unnest(:starts::uuid[]) id
  union
  select found.kind, found.id, found.boundary, found.link from walk
  cross join lateral (
    select hop.*
    from links output
    cross join lateral (
      select reversed_by from activities where id = output.activity_id offset 0) activity
    cross join lateral (
      select max(boundary_seq) as boundary from links
      where activity_id = output.activity_id and role = 'input'
        and boundary_seq <= coalesce(output.boundary_seq, 9223372036854775807)) last
    cross join lateral (values
      ('link', null::uuid, null::bigint, output.ctid, true),
      ('activity', output.activity_id, null, null, true),
      ('boundary', output.activity_id, last.boundary, null, last.boundary is not null)
    ) hop(kind, id, boundary, link, applies)
    where walk.kind = 'lot' and output.lot_id = walk.id and output.role = 'output'
      and output.reversed_by is null and activity.reversed_by is null
    union all
    select hop.*, input.reversed_by is null
    from (
      select ctid, lot_id, reversed_by from links
      where walk.kind = 'activity' and activity_id = walk.id and role = 'input'
        and boundary_seq is null and into_lot_id is null
      union all
      select ctid, lot_id, reversed_by from links
      where walk.kind = 'boundary' and activity_id = walk.id and role = 'input'
        and boundary_seq = walk.boundary and into_lot_id is null
      union all
      select part.ctid, part.lot_id, coalesce(part.reversed_by, activity.reversed_by, output.reversed_by)
      from links part
      cross join lateral (
        select reversed_by from activities where id = part.activity_id offset 0) activity
      left join lateral (
        select * from (
          select activity_id, reversed_by from links
          where lot_id = part.into_lot_id and role = 'output' offset 0) made
        where made.activity_id = part.activity_id) output on true
      where walk.kind = 'lot' and part.into_lot_id = walk.id
    ) input
    cross join lateral (values
      ('link', null::uuid, null::bigint, input.ctid), ('lot', input.lot_id, null, null)) hop
    union all
    (select 'boundary', walk.id, boundary_seq, null, true from links
    where walk.kind = 'boundary' and activity_id = walk.id and role = 'input'
      and boundary_seq < walk.boundary
    order by boundary_seq desc limit 1)
  ) found(kind, id, boundary, link, applies)
  where walk.kind <> 'link' and found.applies
)
select
  coalesce(array_agg(id) filter (where kind = 'lot'), '{}')::text as lot_ids,
  coalesce(array_agg(link) filter (where kind = 'link'), '{}')::text as link_addresses
from walk
