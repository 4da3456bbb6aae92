select id from fn.lock_tanks(:command.seq) id
