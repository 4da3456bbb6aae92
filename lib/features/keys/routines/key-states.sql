-- Judged by the server's clock, since a tablet's can be wrong.
create or replace view fn.key_states as
select
  key.id, key.account_id, key.device_id, key.purpose, key.public_key,
  case
    when device.revoked_at is not null or key.command_seq < account.keys_revoked_seq then 'revoked'
    when key.command_seq < account.keys_ended_seq then 'ended'
    when key.expires_at < now() then 'expired'
    else 'good'
  end as state
from device_keys key
join accounts account on account.id = key.account_id
join devices device on device.id = key.device_id;
