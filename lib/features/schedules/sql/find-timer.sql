select name, state from schedules where id = :timer_id
