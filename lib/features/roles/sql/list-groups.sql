select name, roles, members, version from role_groups order by fold(name)
