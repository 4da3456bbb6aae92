select
  account.id, account.kind, account.login, account.name, account.language, account.active,
  coalesce(actor.roles, '{}') as roles, coalesce(actor.granted, '{}') as granted
from accounts account
left join fn.actors actor on actor.id = account.id
where account.id = any(:ids::uuid[])
