select
  code || '@' || version as key, stamp, true as kept,
  record || jsonb_build_object('isCurrent', is_current) as value
from fn.instruction_views
