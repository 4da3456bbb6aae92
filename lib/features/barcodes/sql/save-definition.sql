insert into barcode_setup as old (kind, name, definition, command_seq)
values (:kind, :name, :definition, :command.seq)
on conflict (kind, fold(name)) do update
set definition = excluded.definition,
  version = old.version + 1, command_seq = excluded.command_seq, stamp = excluded.stamp
where old.definition <> excluded.definition
