select name from lots where id = any(:ids::uuid[]) order by fold(name)
