select id, name from accounts where kind = 'person' order by fold(name)
