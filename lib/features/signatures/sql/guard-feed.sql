select action || ' ' || fold(code) as key, stamp, scenario is not null as kept, record as value
from fn.guard_views
