select
  login, name, array_to_string(array(select unnest(roles) order by 1), '; ') as roles,
  case when active then 'yes' else 'no' end as active,
  case when shared then 'yes' else 'no' end as shared,
  id, version::text
from accounts
where kind = 'person'
  and (:only::text[] is null or fold(login) = any(:only::text[]))
order by fold(login)
