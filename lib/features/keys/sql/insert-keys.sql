insert into device_keys (id, account_id, device_id, purpose, public_key, command_seq)
select key.id, :command.actor_id, :device_id, key.purpose, key.public_key, :command.seq
from :keys key
