select id from lots where fold(name) = fold(:name)
