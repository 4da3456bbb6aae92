select id, kind, login, name, roles, secret_hash
from accounts
where kind = 'person' and fold(login) = fold(:login) and active
