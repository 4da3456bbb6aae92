-- The locks are normally held already. They are taken again for a command that committed since.
select seq, type, output, status, actor_id, fn.activity_of(output) as activity_id,
  -- An Update, or an End after one, is undone by itself, and the rest of its run stands.
  type = 'run.update' or (type = 'run.end' and exists (
    select from run_saves
    where run_id = fn.activity_of(output) and command_seq < seq and reversed_by is null)
  ) as is_part_of_run
from commands, fn.lock_work_of(:command_id)
where id = :command_id
