-- Reversing the command alone would give back the first quantities, not the corrected ones.
select actor_name as who
from commands
where seq = (select max(command_seq) from corrections where run_id = :reversed.activity_id)
