update archive_runs set is_over = true, error = :error where number = :number and not is_over
