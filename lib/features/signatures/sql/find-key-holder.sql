-- The key must be that person's, for signatures, on the tablet that sent this very command.
select account.id, account.login, account.name, key.state as key_state
from fn.key_states key
join accounts account on account.id = key.account_id
where :is_genuine and key.id = :key_id and key.public_key = :public_key and key.purpose = 'signature'
  and key.account_id = :claimed_signer and key.device_id = :claimed_device
  and :claimed_device = :command.device_id and :claimed_command = :command.id
  and :claimed_plant = (select id from plant_identity)
