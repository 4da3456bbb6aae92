select 'role.unknown' as code, slot ->> 'role' as role, null as name
from jsonb_array_elements(:rules -> 'slots') slot
where slot ? 'role' and slot ->> 'role' not in (
  select name from roles union all select role from fn.built_in_rights)
union all
select 'scenario.unknown-user', null, slot ->> 'user'
from jsonb_array_elements(:rules -> 'slots') slot
where slot ? 'user'
  and not exists (select from accounts where kind = 'person' and fold(login) = fold(slot ->> 'user'))
