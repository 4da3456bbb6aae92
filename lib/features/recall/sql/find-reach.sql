select unnest(fn.walk(:roots.lot_id, 'forward')) as lot_id
