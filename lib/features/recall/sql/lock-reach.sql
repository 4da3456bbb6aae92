select unnest(fn.lock_reach(:roots.lot_id)) as lot_id
