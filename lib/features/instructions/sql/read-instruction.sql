select record, version, command_seq
from fn.instruction_views
where fold(code) = fold(:code) and is_current
