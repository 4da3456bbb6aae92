select case when shared then 'signer.not-a-person' else 'account.self-verified' end as code
from accounts
where id = :account_id and (shared or id = :command.actor_id)
