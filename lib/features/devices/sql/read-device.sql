select
  jsonb_build_object('name', name, 'station', station, 'revoked', revoked_at is not null) as record,
  version, command_seq
from devices
where id = :device_id
