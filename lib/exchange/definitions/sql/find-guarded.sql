-- The commands that this plant wants signed, and whether the sender has asked for that already.
select sent.index, guard.scenario, exists (
    select from fn.request_states
    where outcome is null and state = 'pending' and opened_by_id = :actor_id
      and action_fingerprint = sent.fingerprint and guard.scenario = any(scenarios)) as "isWaiting"
from jsonb_to_recordset(:commands) as sent(index integer, type text, code text, fingerprint text)
join lateral fn.guard_for(sent.type, sent.code) guard on true
