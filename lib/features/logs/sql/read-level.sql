select trace_level as level from engine_settings
