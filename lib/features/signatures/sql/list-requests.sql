select request
from fn.request_views
where id = any(array(
  select id from signature_requests where run_id = :run
  union
  select fn.lot_requests(id) from lots where fold(name) = fold(:lot)))
order by position desc
