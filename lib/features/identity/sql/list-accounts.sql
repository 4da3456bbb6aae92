select
  id, kind, login, name, roles, active, shared, version, created_at as "createdAt",
  locked_at as "lockedAt", secret_hash is null as "passwordRevoked", standing,
  (select code from badges where account_id = accounts.id and revoked_at is null) as badge
from accounts
join fn.account_standing using (id)
order by kind, active desc, fold(name)
