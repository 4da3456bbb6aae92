select
  account.id, account.login, account.active, account.failures, account.secret_hash,
  account.locked_at is not null as is_locked, claim.is_badge_revoked,
  (select old.secret_hash from old_passwords old
    where old.account_id = account.id and old.revoked
    order by old.command_seq desc limit 1) as revoked_hash
from (
  select id, false as is_badge_revoked, 1 as rank
  from accounts where kind = 'person' and fold(login) = fold(:login)
  union all
  select account_id, revoked_at is not null, 2 from badges where fold(code) = fold(:login)
) claim
join accounts account using (id)
order by claim.rank
limit 1
