select 'reset.needs-two' as code
where 2 <> (
  select count(*) from accounts
  where id in (:command.actor_id, :witness_id) and id <> :account_id
    and kind = 'person' and not shared)
