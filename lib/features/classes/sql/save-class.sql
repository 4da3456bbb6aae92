-- A field that is left out keeps its value. Sending the same again changes nothing.
insert into classes as old (kind, code, name, parent, members, command_seq)
values (
  :kind, :code, coalesce(:name, :code),
  (select code from classes where kind = :kind and fold(code) = fold(:parent)),
  array(select distinct member from :found sent order by member), :command.seq)
on conflict (kind, fold(code)) do update
set name = coalesce(:name, old.name),
  parent = case when :keeps_parent then old.parent else excluded.parent end,
  members = case when :keeps_members then old.members else excluded.members end,
  version = old.version + 1, command_seq = excluded.command_seq, stamp = excluded.stamp
where old.name <> :name
  or (not :keeps_parent and old.parent is distinct from excluded.parent)
  or (not :keeps_members and old.members <> excluded.members)
