select code as key, stamp, true as kept, record as value from fn.scenario_views
