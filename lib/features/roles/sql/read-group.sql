select jsonb_build_object('roles', roles, 'members', members) as record, version, command_seq
from role_groups
where fold(name) = fold(:name)
