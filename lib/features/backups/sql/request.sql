update backup_state set requested_at = :command.time where only_row
