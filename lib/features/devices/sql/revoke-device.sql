update devices
set revoked_at = :command.time, version = version + 1, command_seq = :command.seq
where id = :device_id
