-- Old versions stay, because a run keeps the one that it began with.
select
  code || '@' || version as key, stamp, true as kept,
  record || jsonb_build_object('isCurrent', is_current) as value
from fn.operation_views
