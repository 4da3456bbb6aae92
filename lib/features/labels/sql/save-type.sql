insert into label_types as old (name, subject, fields, command_seq)
values (:name, :subject, :fields, :command.seq)
on conflict (fold(name)) do update
set subject = excluded.subject, fields = excluded.fields,
  version = old.version + 1, command_seq = excluded.command_seq, stamp = excluded.stamp
