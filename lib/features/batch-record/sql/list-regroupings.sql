-- Splits, merges, blends and imported runs. Of their outputs, only those of this batch are listed.
select
  activity.kind, activity.name, activity.ended_at as time,
  (select actor_name from commands where seq = activity.command_seq) as by,
  array(
    select jsonb_build_object(
      'role', link.role, 'name', lot.name, 'quantity', trim_scale(link.quantity)::text, 'unit', link.unit)
    from links link
    join lots lot on lot.id = link.lot_id
    where link.activity_id = activity.id and link.reversed_by is null
      and (link.role = 'input' or link.lot_id = any(:lot_ids::uuid[]))
    order by link.role, fold(lot.name)) as lots
from activities activity
where activity.id = any(:activity_ids::uuid[]) and activity.kind <> 'run'
order by activity.command_seq, activity.ended_at
