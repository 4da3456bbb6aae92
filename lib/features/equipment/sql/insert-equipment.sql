insert into equipment (id, name, path, parent_id, site, level, capacity, geo, command_seq)
select
  id, name, path, parent_id, site, level,
  case when fold(path) = fold(:path) then coalesce(:capacity, 1) else 1 end,
  case when fold(path) = fold(:path) then :geo end, :command.seq
from :missing missing
