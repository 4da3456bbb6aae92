insert into holds (id, command_seq, placed_at, lot_id, source, source_id, reason, placed_by)
select distinct on (lot_id)
  id, :command.seq, :command.time, lot_id, :source, :source_id::uuid, :reason, :command.actor_name
from unnest(:ids.id, :lots.lot_id) as named(id, lot_id)
order by lot_id, id
