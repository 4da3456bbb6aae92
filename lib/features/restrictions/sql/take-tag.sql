delete from lot_tags where tag = :known.code and lot_id = any(:found.lot_id)
