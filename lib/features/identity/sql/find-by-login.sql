select id, kind, login, name, language, roles, granted, secret_hash
from fn.actors
where kind = 'person' and fold(login) = fold(:login)
