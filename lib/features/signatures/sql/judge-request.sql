select
  outcome, coalesce(outcome, 'pending') as state, :target.rule ->> 'meaning' as meaning,
  outcome = 'approved' and not :action_follows and :target.subject_kind = 'action' as acts,
  jsonb_build_object('approval', :request_id) as context
from (select case
  when :decision = 'rejected' then 'rejected'
  when not exists (select from fn.request_slots where request_id = :request_id and not is_signed)
    then 'approved'
end) judged(outcome)
