select id from runs where id = any(:keys::uuid[]) order by id for no key update
