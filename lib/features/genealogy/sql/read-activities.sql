select
  activity.id, activity.kind, activity.name,
  activity.began_at as "beganAt", activity.ended_at as "endedAt",
  case when activity.equipment is not null then coalesce(
    (select path from equipment where id = activity.equipment), activity.equipment)
  end as equipment
from unnest(:ids::uuid[]) with ordinality asked(id, position)
cross join lateral (select * from activities where id = asked.id offset 0) activity
order by asked.position
