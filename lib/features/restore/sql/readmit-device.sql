insert into devices (id, name, code, credential_hash, paired_at, paired_by, revoked_at, command_seq)
values (
  :device_id, :name, :tablet_code, :credential_hash, :command.time, :command.actor_name,
  :command.time, :command.seq)
on conflict do nothing
