select
  jsonb_build_object('status', status, 'holder', holder_name) as record,
  null as version, null as command_seq
from fn.resources
where id = any(:items.id)
