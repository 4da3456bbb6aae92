insert into lot_states (lot_id, machine, status)
select part.lot_id, source.machine, source.status
from lot_states source, :made part
where source.lot_id = :lot.lot_id
