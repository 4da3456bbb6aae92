select * from fn.run_lines(:run_id)
