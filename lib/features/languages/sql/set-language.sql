update accounts set language = :language where id = :command.actor_id
