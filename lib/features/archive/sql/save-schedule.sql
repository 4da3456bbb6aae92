update archive_schedule
set time = :time, changed_at = :command.time, version = version + 1,
  command_seq = :command.seq
where only_row
