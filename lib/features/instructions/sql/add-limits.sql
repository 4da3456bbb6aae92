update run_instructions
set limits = limits
  || (:bounds || jsonb_build_object('by', :command.actor_name, 'time', fn.utc_text(:command.time)))
where run_id = :run_id and code = :copy.code
