select name as role
from :roles wanted
where name <> all(:built_in_roles.name) and not exists (select from roles where name = wanted.name)
