update archive_runs set ended_at = :command.time where number = :number and ended_at is null
