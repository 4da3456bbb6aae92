select record, version, command_seq
from fn.operation_views
where fold(code) = fold(:code) and is_current
