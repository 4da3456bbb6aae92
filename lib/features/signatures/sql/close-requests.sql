-- Writes down what the state already says, so that nothing can bring the request back.
update signature_requests request
set outcome = seen.state, ended_seq = :command.seq,
  ending = jsonb_build_object(
    'time', fn.utc_text(case seen.state when 'expired' then seen.expires_at else :command.time end),
    'isChanged', seen.state = 'aborted'),
  stamp = case when request.stamp is not null then pg_current_xact_id() end
from fn.request_states seen
where seen.id = request.id and request.id = any(:requests.id)
  and request.outcome is null and seen.state <> 'pending'
