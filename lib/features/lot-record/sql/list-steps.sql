-- A run's saves leave retired links behind, so each step shows those that stand, if any do.
with step as (
  select
    activity_id, case when kind = 'worked' then kind else role end as role, min(unit) as unit,
    min(command_seq) as first_seq, bool_and(reversed_by is not null) as reversed,
    coalesce(
      sum(quantity) filter (where reversed_by is null),
      (array_agg(quantity order by command_seq desc))[1]) as quantity
  from links
  where lot_id = :lot_id
    and (:measured::boolean is not true or (role = 'output' and reversed_by is null
      and exists (select from instruction_entries where run_id = activity_id)))
  group by 1, 2
  order by first_seq desc, 1, 2
  limit :limit offset :offset
)
select
  activity.id, activity.kind, activity.began_at as "beganAt",
  case when :lacks::text[] is null or not exists (
    select from links where activity_id = activity.id and role = 'output'
      and (lot_id in (select fn.hidden_lots(:lacks))) is true) then activity.name end as name,
  coalesce((select path from equipment where id = activity.equipment), activity.equipment)
    as equipment,
  step.role, trim_scale(step.quantity)::text as quantity, step.unit, step.reversed,
  (
    select trim_scale(
      case when step.reversed and activity.reversed_by is null then 0 else step.quantity end
        - sum(new_quantity - old_quantity))::text
    from corrections
    where run_id = activity.id and lot_id = :lot_id and role = step.role
      and new_quantity <> old_quantity
  ) as "correctedFrom"
from step
join activities activity on activity.id = step.activity_id
order by step.first_seq desc, activity.id, step.role
