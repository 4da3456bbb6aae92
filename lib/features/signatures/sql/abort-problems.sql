select code, :request.state as state
from (values
  ('signature.unknown-request', :request.state is null),
  ('signature.not-requester', not :may_abort_any and :request.opened_by_id <> :command.actor_id),
  ('signature.ended', :request.state <> 'pending')
) as problem(code, applies)
where applies
