select id, jsonb_build_object(
  'status', status, 'holder', holder_name,
  'until', to_char(reserved_until at time zone 'UTC', 'YYYY-MM-DD HH24:MI:SS "UTC"')) as record
from fn.resources
where id = any(:items.id)
