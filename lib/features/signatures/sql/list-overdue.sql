select id from fn.request_states where outcome is null and state <> 'pending' limit :limit
