select id, kind, login, name, language, roles, granted
from fn.actors
where kind = 'token' and secret_hash = :token_hash
