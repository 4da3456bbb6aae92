select
  id, kind, login, name, language, roles, granted, standing,
  (select code from badges where account_id = actors.id and revoked_at is null) as badge
from fn.actors
join fn.account_standing using (id)
where id in (select account_id from device_keys where id = any(:ids::uuid[]))
