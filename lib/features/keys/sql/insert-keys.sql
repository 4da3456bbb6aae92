insert into device_keys (id, account_id, device_id, purpose, public_key, expires_at, command_seq)
select key.id, :command.actor_id, :device_id, key.purpose, key.public_key,
  now() + make_interval(hours => settings.offline_hours), :command.seq
from :keys key, security_settings settings
