with saved as (
  insert into state_machines as old (name, definition, command_seq)
  values (:name, :definition, :command.seq)
  on conflict (fold(name)) do update
  set definition = excluded.definition, version = old.version + 1,
    command_seq = excluded.command_seq, stamp = excluded.stamp
  returning name
), wanted as (
  select material.code from materials material
  where fold(material.code) in (select fold(code) from :materials sent)
), dropped as (
  delete from material_machines
  where machine = (select name from saved) and material not in (select code from wanted)
)
insert into material_machines (material, machine)
select wanted.code, saved.name from wanted, saved
on conflict do nothing
