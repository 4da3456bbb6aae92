select :next_step as path where cardinality(:passing.step) = 0
