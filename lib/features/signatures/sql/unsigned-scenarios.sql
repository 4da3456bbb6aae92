-- An approval counts for the command that it names, and for all that its last signature carries.
select
  needed.scenario,
  (select id from fn.request_states
    where outcome is null and state = 'pending' and opened_by_id = :command.actor_id
      and action_fingerprint = :command.fingerprint and needed.scenario = any(scenarios)
    limit 1) as request
from :guarded_by needed
where not exists (
    select from signature_requests
    where id = (:command.context ->> 'approval')::uuid and outcome = 'approved'
      and needed.scenario = any(scenarios))
  and not exists (
    select from signature_requests
    where subject_id = :command.id and action_fingerprint = :command.fingerprint
      and opened_by_id = :command.actor_id and outcome = 'approved'
      and needed.scenario = any(scenarios))
order by needed.scenario
