insert into engine_log (kind, command_id, type, version, actor_name, input, step, result)
values ('error', :id, :type, :version, :actor_name, :input, :step, :result)
