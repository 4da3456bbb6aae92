-- now() is when the try began, so a request that came during it gets a backup of its own.
update backup_state
set tried_at = now(), failure = :failure,
  scheduled_at = case when :is_scheduled and :failure::text is null then now() else scheduled_at end
