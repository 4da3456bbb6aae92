select
  lot.name as lot, lot.material, activity.kind, activity.name, step.quantity, step.unit,
  coalesce((select path from equipment where id = activity.equipment), activity.equipment) as equipment,
  coalesce(activity.ended_at, activity.began_at) as time
from unnest(:lot_ids::uuid[], :activity_ids::uuid[], :quantities::text[], :units::text[])
  with ordinality step(lot_id, activity_id, quantity, unit, position)
cross join lateral (select name, material from lots where id = step.lot_id offset 0) lot
left join lateral (select * from activities where id = step.activity_id offset 0) activity on true
order by step.position
