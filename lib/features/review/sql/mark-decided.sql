-- Where the items are to apply, the engine closes each as it does.
update review_items
set decided_by = :command.actor_name, decision_reason = :reason, decision_seq = :command.seq,
  state = case :outcome when 'discard' then 'discarded' else state end,
  resolved_at = case :outcome when 'discard' then clock_timestamp() end,
  stamp = pg_current_xact_id()
where id = any(:items.id)
