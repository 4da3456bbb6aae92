-- The locks are normally held already. They are taken again for a command that committed since.
select seq, type, output, status, actor_id, fn.activity_of(output) as activity_id
from commands, fn.lock_work_of(:command_id)
where id = :command_id
