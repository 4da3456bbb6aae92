with activity as (
  insert into activities (id, command_seq, kind, began_at, ended_at)
  values (:activity_id, :command.seq, :kind, :command.time, :command.time)
)
insert into links (activity_id, command_seq, lot_id, role, quantity, unit, kind)
select :activity_id, :command.seq, lot_id, 'input', sum(quantity), unit, null
from :draws draw
group by lot_id, unit
union all
select :activity_id, :command.seq, lot_id, 'output', quantity, unit, 'product' from :made made
