update review_items item
set is_trusted = item.is_trusted or known.state is null,
  state = coalesce(known.state, item.state), replaced_by = known.replaced_by,
  resolved_at = case when known.state is not null then clock_timestamp() end,
  decided_by = known.decided_by, decision_reason = known.reason,
  decision_seq = case when known.decided_by is not null then :command.seq end,
  stamp = pg_current_xact_id()
from :items known
where item.id = known.id and item.state in ('in-review', 'waiting')
