-- Each run that made an affected lot, or took one and has made none yet. Splits, merges and blends
-- neither gain nor lose, but are listed too, so that the chain can be followed on paper.
with run as materialized (
  select activity.*
  from (
    select distinct link.activity_id from unnest(:ids::uuid[]) asked(id)
    cross join lateral (
      select activity_id from links where lot_id = asked.id and reversed_by is null offset 0) link
  ) touched
  cross join lateral (select * from activities where id = touched.activity_id offset 0) activity
  where :text::text is null or strpos(fold(concat_ws(' ', name, equipment)), fold(:text)) > 0
  order by coalesce(activity.ended_at, activity.began_at), activity.id
  offset :skip limit :limit
)
select
  run.id as activity, run.kind, run.name,
  coalesce((select path from equipment where id = run.equipment), run.equipment) as equipment,
  fn.iso_time(coalesce(run.ended_at, run.began_at)) as time,
  coalesce(named.inputs, '{}') as "from", coalesce(named.outputs, '{}') as "to", totals.*
from run
cross join lateral (
  select
    array_agg(distinct name) filter (where role = 'input') as inputs,
    array_agg(distinct name) filter (where role = 'output') as outputs
  from (
    select role, (select name collate "C" from lots where id = lot_id) as name from links
    where activity_id = run.id and reversed_by is null
      and (lot_id = any(:ids::uuid[])) is true) link) named
cross join lateral fn.yield_of(run.id) totals
