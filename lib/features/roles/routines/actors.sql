-- Active accounts, with the roles that they hold directly or through groups, and the rights that
-- the plant's own roles among those grant.
create or replace view fn.actors as
select
  account.id, account.kind, account.login, account.name, account.language, held.roles,
  array(select distinct unnest(role.rights) from roles role where role.name = any(held.roles))
    as granted,
  account.secret_hash
from accounts account
cross join lateral (
  select array(
    select unnest(account.roles)
    union
    select unnest(team.roles) from role_groups team where account.id = any(team.members)
    order by 1) as roles
) held
where account.active;
