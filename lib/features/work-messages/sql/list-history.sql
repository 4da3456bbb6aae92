select
  entry.position, command.occurred_at as time, command.actor_name as who, entry.run_id as run,
  lot.name as lot, entry.message, entry.text, entry.held
from message_history entry
join commands command on command.seq = entry.command_seq
join lots lot on lot.id = entry.lot_id
where (:lot::text is null or fold(lot.name) = fold(:lot))
  and (:cursor::bigint is null or entry.position < :cursor)
order by entry.position desc
limit :limit
