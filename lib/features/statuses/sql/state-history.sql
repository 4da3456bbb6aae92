select
  change.old_status as "from", change.new_status as "to", change.verb, change.verb is null as forced,
  change.reason, command.actor_name as who, command.occurred_at as time
from lot_state_changes change
join commands command on command.seq = change.command_seq
where change.lot_id = (select id from lots where fold(name) = fold(:lot))
order by change.command_seq desc
