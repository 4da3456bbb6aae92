select lot.id as lot_id, lot.open_holds > 0 as is_held, lot.*
from lots lot
where lot.id = (:found.lot_id)[1]
