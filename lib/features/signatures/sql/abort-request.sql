update signature_requests
set outcome = 'aborted', ended_seq = :command.seq,
  ending = jsonb_build_object(
    'time', fn.utc_text(:command.time), 'by', :command.actor_name, 'reason', :reason),
  stamp = case when stamp is not null then pg_current_xact_id() end
where id = :request_id
