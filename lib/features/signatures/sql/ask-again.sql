select fn.reopen_requests(
  array[:request_id], :command.id, :command.seq, :command.time, :command.actor_id,
  :command.actor_name) as id
