select id, login, name, active from accounts where kind = 'person' order by fold(name), id
