insert into attachments (
  id, command_seq, kind, record, name, type, size, sha256, replaces, uploaded_by, uploaded_at)
values (
  :command.id, :command.seq, :kind, :owner.key, :name, :type, :size, :sha256, :replaces,
  :command.actor_name, :command.time)
