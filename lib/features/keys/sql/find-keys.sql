select key.id, key.account_id, key.device_id, key.purpose, key.public_key, key.state, account.login
from fn.key_states key
join accounts account on account.id = key.account_id
where key.id = any(:ids::uuid[])
