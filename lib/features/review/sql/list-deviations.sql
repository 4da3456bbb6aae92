-- Work applied as a deviation that moved or changed any of the lots.
select
  applied.id, applied.occurred_at as time, applied.actor_name as author,
  fn.describe_work(applied.type, applied.input) as work,
  coalesce(applied.waived, '[]') as waived,
  decision.id as "decisionId", coalesce(decision.input ->> 'by', decision.actor_name) as "decidedBy",
  decision.recorded_at as "decidedAt", decision.input ->> 'reason' as reason
from commands applied
join commands decision on decision.seq = (applied.context ->> 'reviewSeq')::bigint
where applied.context ? 'deviation' and applied.seq = any(array(
  select command_seq from movements where lot_id = any(:lots::uuid[])
  union select command_seq from links where lot_id = any(:lots::uuid[])
  union select command_seq from lot_changes where lot_id = any(:lots::uuid[])))
order by applied.seq
