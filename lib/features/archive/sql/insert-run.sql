insert into archive_runs (number, command_seq, started_at, started_by)
values (:run.number, :command.seq, :command.time, :command.actor_name)
