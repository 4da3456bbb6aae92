-- A refusal's steps are in the trace entry that was written right after it, if tracing was on.
select
  entry.input, entry.result -> 'output' as output,
  coalesce(entry.steps, (
    select traced.steps from engine_log traced
    where traced.kind = 'trace' and traced.seq > entry.seq
      and traced.command_id = entry.command_id and traced.result = entry.result
    order by traced.seq
    limit 1
  )) as steps,
  coalesce((select status from commands where id = entry.command_id), 'open') as original
from engine_log entry
where entry.seq = :seq
