update backup_settings
set is_scheduled = :is_scheduled, every_hours = :every_hours, at_hour = :at_hour, keep = :keep,
  version = version + 1, command_seq = :command.seq
where only_row
