insert into role_groups as old (name, roles, members, command_seq)
values (:name, :roles.name, :members.id, :command.seq)
on conflict (fold(name)) do update
set roles = excluded.roles, members = excluded.members,
  version = old.version + 1, command_seq = excluded.command_seq
where (old.roles, old.members) <> (excluded.roles, excluded.members)
