select copy.run_id || '/' || copy.code as key, copy.stamp, run.status = 'open' as kept,
  copy.record as value
from fn.run_copies copy
join runs run on run.id = copy.run_id
