-- History has no stock, so it has no quantity, and no stamp to send it to tablets.
insert into lots (id, command_seq, created_at, name, number, material, status, origin)
select id, :command.seq, :command.time, name, number, material, 'complete', 'imported'
from unnest(:found.lot_id, :found.name, :mentions.number, :found.material)
  as lot(id, name, number, material)
where name is not null
