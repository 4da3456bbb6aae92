update equipment
set level = coalesce(:level, level), capacity = coalesce(:capacity, capacity),
  geo = case when :sets_geo then :geo else geo end,
  version = version + 1, command_seq = :command.seq, stamp = pg_current_xact_id()
where fold(path) = fold(:path)
  and (level <> :level or capacity <> :capacity or (:sets_geo and geo is distinct from :geo))
