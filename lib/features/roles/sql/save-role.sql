insert into roles as old (name, rights, command_seq)
values (:name, :rights.name, :command.seq)
on conflict (fold(name)) do update
set rights = excluded.rights, version = old.version + 1, command_seq = excluded.command_seq
where old.rights <> excluded.rights
