select jsonb_build_object('rights', rights) as record, version, command_seq
from roles
where fold(name) = fold(:name)
