select cardinality(:lots.lot_id) as lots
