select output, refusal, null as error from commands where id = :id and actor_id = :actor_id
