select code
from (values
  ('signature.approve-only', :decision = 'rejected' and not (:target.rules -> 'mayReject')::boolean),
  ('signature.needs-decision', :decision is null and (:target.rules -> 'mayReject')::boolean),
  ('signature.needs-comment',
    :comment is null and (:decision = 'rejected' or (:target.rule -> 'needsComment')::boolean))
) as problem(code, applies)
where applies
