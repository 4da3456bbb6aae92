select
  id as key, listed_stamp as stamp, active as kept,
  jsonb_build_object('id', id, 'login', login, 'name', name) as value
from accounts
where kind = 'person'
