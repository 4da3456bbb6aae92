select name, rights, version from roles order by fold(name)
