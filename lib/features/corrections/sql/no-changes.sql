select true as refused where cardinality(:changes.lot_id) = 0
