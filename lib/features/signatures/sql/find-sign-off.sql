-- A plant's scenario takes the place of the operation's own single slot.
select scenario, fn.merged_rules(array[scenario]) as rules
from fn.guard_for('run.end', :operation.code)
where is_sign_off
union all
select null, jsonb_build_object(
  'mayReject', false, 'allowsOffline', true, 'limitMinutes', null,
  'slots', jsonb_build_array(jsonb_build_object(
    'role', :operation.sign_off_role, 'meaning', :operation.sign_off_meaning,
    'rank', 1, 'needsComment', false, 'excludesAuthors', false)))
where :operation.sign_off_role is not null
