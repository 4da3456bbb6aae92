update accounts set failures = 0 where id = :command.actor_id and locked_at is null
