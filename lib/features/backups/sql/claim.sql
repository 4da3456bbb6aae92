-- The lock ends with its transaction, so a server that dies holds up no other.
select
  pg_try_advisory_xact_lock(hashtext('lotline'), hashtext('backup')) as "isMine",
  set_config('idle_in_transaction_session_timeout', '0', true)
