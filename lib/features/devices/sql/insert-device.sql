insert into devices (id, name, code, credential_hash, station, paired_at, paired_by, command_seq)
values (
  :device_id, :name, :tablet_code, :credential_hash, :station, :command.time, :paired_by,
  :command.seq)
