select record, version, command_seq from fn.workflow_views where fold(code) = fold(:code) and is_current
