-- A sole step runs as long as the run. Ending the run ends the steps that are open.
select name, began_at,
  coalesce(ended_at, case when began_at is not null and (ends or :is_end)
    then greatest(began_at, :command.time) end) as ended_at
from (
  select
    step.name, step.position, saved."endedAt" as ended_at,
    exists (select from :sent_steps sent where sent.name = step.name and ends) as ends,
    coalesce(saved."beganAt", case
      when jsonb_array_length(operation.steps) = 1
        then (select began_at from activities where id = :run_id)
      when step.name = any(:sent_steps.name) then :command.time
    end) as began_at
  from operations operation
  cross join rows from (jsonb_to_recordset(operation.steps) as (name text))
    with ordinality as step (name, position)
  left join jsonb_to_recordset((fn.last_save(:run_id)).steps)
    as saved (name text, "beganAt" timestamptz, "endedAt" timestamptz) on saved.name = step.name
  where (operation.code, operation.version) = (:operation.code, :operation.version)
) step
order by position
