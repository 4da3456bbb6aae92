select id, kind, name, login, not active as disabled from accounts
union all
select id, 'tablet', name, null, revoked_at is not null from devices
order by kind, name
