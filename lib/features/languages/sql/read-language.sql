select jsonb_build_object('language', language) as record, version, command_seq
from accounts
where id = :command.actor_id
