select id from schedules where id = any(:keys::uuid[]) order by id for no key update
