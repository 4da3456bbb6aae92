select cardinality(:family.lot_id) as lots
