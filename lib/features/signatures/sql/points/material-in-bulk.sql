select :started.material as record where cardinality(:levels.count) > 0
