update signature_requests
set outcome = :verdict.outcome,
  ended_seq = case when :verdict.outcome is not null then :command.seq end,
  stamp = case when stamp is not null then pg_current_xact_id() end
where id = :request_id
