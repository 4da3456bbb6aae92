select record, version, command_seq from fn.scenario_views where fold(code) = fold(:code)
