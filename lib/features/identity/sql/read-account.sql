select
  jsonb_build_object(
    'login', login, 'name', name, 'roles', roles, 'active', active, 'shared', shared,
    'locked', locked_at is not null, 'verified', verified_seq is not null,
    'passwordRevoked', secret_hash is null,
    'badge', (select code from badges where account_id = accounts.id and revoked_at is null)
  ) as record,
  version, command_seq
from accounts
where id = :account_id
