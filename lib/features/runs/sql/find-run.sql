select status, operation, version, equipment, ended_by from runs where id = :run_id for no key update
