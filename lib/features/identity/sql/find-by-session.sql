-- A browser reports activity once a minute, so the server waits that much longer than the screen.
select id, kind, login, name, language, roles, granted
from fn.actors
where id = (
  select account_id from sessions, security_settings
  where token_hash = :token_hash and expires_at > now()
    and active_at > now() - make_interval(mins => idle_minutes + 1))
