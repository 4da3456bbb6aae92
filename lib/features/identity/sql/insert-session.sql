with expired as (delete from sessions where account_id = :command.actor_id and expires_at < now())
insert into sessions (token_hash, account_id, expires_at)
values (:token_hash, :command.actor_id, :command.time + make_interval(days => :days))
