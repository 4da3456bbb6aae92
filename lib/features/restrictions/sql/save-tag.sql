-- A field that is left out keeps its value. Sending the same again changes nothing.
insert into tags as old (code, name, materials, holders, command_seq)
values (
  :code, coalesce(:name, :code),
  array(
    select code from materials
    where fold(code) in (select fold(sent.code) from :materials sent) order by 1),
  array(select distinct id from :holders sent order by 1), :command.seq)
on conflict (fold(code)) do update
set name = coalesce(:name, old.name),
  materials = case when :keeps_materials then old.materials else excluded.materials end,
  holders = case when :keeps_holders then old.holders else excluded.holders end,
  version = old.version + 1, command_seq = excluded.command_seq
where old.name <> :name
  or (not :keeps_materials and old.materials <> excluded.materials)
  or (not :keeps_holders and old.holders <> excluded.holders)
