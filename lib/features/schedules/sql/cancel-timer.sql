update schedules set state = 'cancelled', next_at = null where id = :timer_id
