select id, kind, login, name, language, roles, granted
from fn.actors
where id = (select account_id from sessions where token_hash = :token_hash and expires_at > now())
