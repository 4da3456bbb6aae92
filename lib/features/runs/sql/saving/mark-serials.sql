update lots lot
set is_container = made.is_container, is_serial = not made.is_container, parent_id = made.within_id
from :made made
where lot.id = made.lot_id and made.is_new and (made.is_container or made.within_id is not null)
