insert into archive_rules (name, kind, days, endings, materials, command_seq)
values (
  :name, :kind, :days, array(select wanted.ending from :endings wanted),
  array(
    select distinct material.code
    from :materials wanted join materials material on fold(material.code) = fold(wanted.code)
    order by 1),
  :command.seq)
on conflict (fold(name)) do update
set kind = excluded.kind, days = excluded.days, endings = excluded.endings,
  materials = excluded.materials, version = archive_rules.version + 1,
  command_seq = excluded.command_seq
