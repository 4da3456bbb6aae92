select id, kind, login, name, roles
from accounts
where kind = 'token' and secret_hash = :token_hash and active
