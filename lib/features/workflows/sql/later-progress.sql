select distinct lot.name, command.type, command.id as command, command.actor_name as who
from progress_changes change
join progress_changes later
  on later.lot_id = change.lot_id and later.command_seq > change.command_seq
join commands command on command.seq = later.command_seq
join lots lot on lot.id = change.lot_id
where change.command_seq = :reversed.seq and change.is_change and later.reversed_by is null
