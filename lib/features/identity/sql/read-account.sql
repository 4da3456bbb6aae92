select
  jsonb_build_object('login', login, 'name', name, 'roles', roles, 'active', active) as record,
  version, command_seq
from accounts
where id = :account_id
