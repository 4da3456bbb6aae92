insert into materials (code, name, command_seq)
select distinct material, material, :command.seq
from unnest(:found.material, :found.name) as lot(material, name)
where name is not null and material is not null
on conflict do nothing
