-- Called after the command's savepoint has ended, so the entry outlives a refusal.
create or replace function fn.log_outcome(command jsonb, outcome jsonb, trace_level integer)
returns void language sql as $$
  insert into engine_log (kind, command_id, type, version, actor_name, input, step, result, steps)
  select
    entry.kind, (command ->> 'id')::uuid, command ->> 'type', (command ->> 'version')::integer,
    command ->> 'actorName', command -> 'input', outcome ->> 'step',
    outcome - array['trace', 'step', 'changes', 'carry', 'waived', 'large'],
    case when entry.kind = 'trace' then outcome -> 'trace' end
  from (values ('error', outcome ->> 'status' <> 'applied'), ('trace', trace_level > 0))
    as entry(kind, wanted)
  where entry.wanted
$$;
