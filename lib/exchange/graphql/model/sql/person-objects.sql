select
  account.login as id, account.id::text as iid, account.name as description, account.shared,
  account.version, not account.active as disabled,
  case when account.active then 'active' else 'deprecated' end as "versionState",
  account.created_at as "_createdOn",
  (select recorded_at from commands where seq = account.command_seq and account.version > 1)
    as "_modifiedOn",
  jsonb_build_object('id', account.id) as stored
from accounts account
where account.kind = 'person'
