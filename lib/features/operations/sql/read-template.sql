select record, version, command_seq
from fn.step_template_views
where fold(code) = fold(:code) and is_current
