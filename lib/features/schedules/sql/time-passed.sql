select 1 as passed where :first_at < :command.time
