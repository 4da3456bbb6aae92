-- A guard that was removed reads as none.
select record, version, command_seq
from fn.guard_views
where action = :action and fold(code) = fold(:record) and scenario is not null
