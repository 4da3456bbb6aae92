update engine_settings set trace_level = :level where only_row
