update equipment
set level = coalesce(:level, level), capacity = coalesce(:capacity, capacity),
  version = version + 1, command_seq = :command.seq, stamp = pg_current_xact_id()
where fold(path) = fold(:path) and (level <> :level or capacity <> :capacity)
