select obstacle.code
from (values
  ('signer.not-a-person', exists (select from accounts where id = :account_id and shared)),
  ('account.self-verified', :account_id = :command.actor_id),
  ('account.verifier-not-a-person', exists (
    select from accounts where id = :command.actor_id and (kind <> 'person' or shared)))
) as obstacle(code, applies)
where obstacle.applies
