select machine, status from fn.current_states
where lot_id = (select id from lots where fold(name) = fold(:lot))
