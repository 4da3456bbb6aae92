update devices
set name = :name, station = :station, version = version + 1, command_seq = :command.seq
where id = :device_id
