update step_templates set is_current = false, stamp = pg_current_xact_id()
where fold(code) = fold(:code) and is_current
