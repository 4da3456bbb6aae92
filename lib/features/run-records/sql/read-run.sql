select
  case when :with_content then fn.run_content(run.id) end as run,
  case when activity.reversed_by is null then run.status else 'reversed' end as status,
  (select request from fn.request_views
    where run_id = run.id and is_sign_off
    order by position desc limit 1) as "signOff"
from runs run
join activities activity on activity.id = run.id
where run.id = :id
