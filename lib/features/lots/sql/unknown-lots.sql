select coalesce(name, id::text) as name
from unnest(:refs.id, :refs.name, :found.lot_id) as ref(id, name, lot_id)
where lot_id is null
