select cardinality(:made.lot_id) as lots
