select id, kind, login, name, language, roles, granted from fn.actors where id = :id
