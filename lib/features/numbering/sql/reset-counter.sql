update numbering_counters
set start_value = coalesce(:start, start_value),
  shift = coalesce(:start, start_value) - fn.next_tick(id),
  command_seq = :command.seq
where fold(code) = fold(:counter)
