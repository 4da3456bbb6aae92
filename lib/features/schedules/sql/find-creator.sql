select id, kind, login, name, roles from accounts where id = :id and active
