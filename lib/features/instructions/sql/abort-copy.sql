update run_instructions
set aborted = jsonb_build_object(
  'reason', :reason, 'by', :command.actor_name, 'time', fn.utc_text(:command.time))
where run_id = :run_id and code = :copy.code
