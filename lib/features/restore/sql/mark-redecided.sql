update review_items
set decided_by = :decided_by, decision_reason = :reason, decision_seq = :command.seq
where id = any(:carried.id) and state in ('in-review', 'waiting')
