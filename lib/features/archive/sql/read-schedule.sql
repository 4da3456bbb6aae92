select jsonb_build_object('time', time) as record, version, command_seq
from archive_schedule
where only_row
