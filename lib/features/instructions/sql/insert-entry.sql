insert into instruction_entries (
  run_id, code, item, revision, command_seq, entered, breaches, comment, reason,
  entered_by, entered_at)
values (
  :run_id, :copy.code, :item, :copy.revision + 1, :command.seq, :verdict.entered, :verdict.breaches,
  :comment, :reason, :command.actor_name, :command.time)
