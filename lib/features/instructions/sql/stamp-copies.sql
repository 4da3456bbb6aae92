-- So that tablets drop them with the run.
update run_instructions set stamp = pg_current_xact_id() where run_id = :run_id
