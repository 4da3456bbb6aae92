select account.id, account.kind, account.login, account.name, account.roles
from sessions session
join accounts account on account.id = session.account_id
where session.token_hash = :token_hash and session.expires_at > now() and account.active
