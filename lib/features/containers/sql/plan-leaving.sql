select id as lot_id, null as parent_id, location, status from lots where id = any(:found.lot_id)
