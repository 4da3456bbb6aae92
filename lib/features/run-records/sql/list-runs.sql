select
  run.id, activity.name, (select name from equipment where id = run.equipment) as equipment,
  case when activity.reversed_by is null then run.status else 'reversed' end as status,
  activity.began_at as "beganAt", run.begun_by as "begunBy",
  fn.run_outputs(run.id) as outputs,
  (select state from fn.request_states
    where run_id = run.id and is_sign_off
    order by position desc limit 1) as "signOff"
from activities activity
join runs run on run.id = activity.id
where activity.kind = 'run'
  and (:equipment::text is null or run.equipment = (select fn.find_equipment(:equipment)))
  and (:from::timestamptz is null or coalesce(activity.ended_at, now()) >= :from)
  and (:to::timestamptz is null or activity.began_at < :to)
  and (:lacks::text[] is null or not exists (
    select from fn.lots_behind(run.id) lot where (lot in (select fn.hidden_lots(:lacks))) is true))
  and (:after::uuid is null
    or (activity.began_at, activity.id) < ((select began_at from activities where id = :after), :after))
order by activity.began_at desc, activity.id desc
limit :limit
