select
  run.id::text as id, run.id::text as iid, activity.name as description,
  case when activity.reversed_by is null then run.status else 'reversed' end as state,
  run.begun_by as "begunBy", run.ended_by as "endedBy",
  activity.began_at as "effectiveStart", activity.ended_at as "effectiveEnd",
  activity.began_at as "_createdOn",
  (select occurred_at from commands
    where seq > activity.command_seq and seq = greatest(
      run.ended_seq, activity.reversed_by,
      (select max(greatest(command_seq, reversed_by)) from run_saves where run_id = run.id),
      (select max(command_seq) from corrections where run_id = run.id),
      (select max(command_seq) from instruction_entries where run_id = run.id))) as "_modifiedOn",
  run.id as run, run.equipment as place, run.version || '/' || run.operation as revision
from runs run
join activities activity on activity.id = run.id
