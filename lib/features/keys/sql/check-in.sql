-- A key that has run out stays so, or the first contact would excuse all the late work behind it.
with held as (
  select id, state, account_id from fn.key_states where id = any(:ids::uuid[]) and device_id = :device_id
), renewed as (
  update device_keys set expires_at = now() + make_interval(hours => settings.offline_hours)
  from security_settings settings
  where id in (select id from held where state = 'good')
)
select held.id, held.state, account.login
from held
join accounts account on account.id = held.account_id
