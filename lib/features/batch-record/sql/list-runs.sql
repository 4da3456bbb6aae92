select
  fn.run_content(run.id) || jsonb_build_object(
    'steps', coalesce((fn.last_save(run.id)).steps, '[]'),
    'crew', coalesce((fn.last_save(run.id)).crew, '[]')) as run
from runs run
join activities activity using (id)
where run.id = any(:activity_ids::uuid[])
order by activity.began_at, activity.command_seq
