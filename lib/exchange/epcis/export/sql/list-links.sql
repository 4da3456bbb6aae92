-- In EPCIS every input of a transformation reaches every output. So an input that went into one
-- output, or that began late, is a part of its own, with just the outputs that it reached. The
-- first part has every output, and alone states how much of each was made.
, chosen as (
  select id from activities where :ids::uuid[] is null and reversed_by is null
  union
  select link.activity_id
  from (values ('forward', :forward::uuid[]), ('backward', :backward::uuid[])) walk(direction, ids)
  cross join fn.walked_links(walk.ids, walk.direction) link
  where :ids::uuid[] is not null
)
select
  activity.id as activity, activity.name, fn.iso_time(activity.time) as time, line.part, line.role,
  fn.epcis_identity(line.lot_id) as lot, trim_scale(line.quantity)::text as quantity, line.unit
from (
  select activity.* from chosen
  cross join lateral (
    select
      id, name, command_seq,
      coalesce(ended_at, began_at, (select occurred_at from commands where seq = command_seq)) as time
    from activities where id = chosen.id offset 0) activity
  order by activity.command_seq, activity.id
  offset 0) activity
cross join lateral (
  with link as (
    select *, case when role = 'input'
      then coalesce(into_lot_id::text, boundary_seq::text, '') else '' end as part
    from links
    where activity_id = activity.id and reversed_by is null
      and (:ids::uuid[] is null or (lot_id in (select id from traced)) is true
        and (coalesce(into_lot_id, lot_id) in (select id from traced)) is true)
      and (into_lot_id is null or fn.output_counts(activity_id, into_lot_id, null, false))
  )
  select part, role, lot_id, sum(quantity) as quantity, unit from link
  group by part, role, lot_id, unit
  union all
  select distinct part, 'output', into_lot_id, null::numeric, null from link
  where into_lot_id is not null
  union all
  select distinct late.part, 'output', made.lot_id, null::numeric, null
  from (
    select distinct part, boundary_seq from link
    where role = 'input' and into_lot_id is null and boundary_seq is not null) late
  join link made on made.role = 'output' and coalesce(made.boundary_seq >= late.boundary_seq, true)
  order by part, role, lot_id, unit
) line
