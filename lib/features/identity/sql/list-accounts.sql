select id, kind, login, name, roles, active, version, created_at as "createdAt"
from accounts
order by kind, active desc, fold(name)
