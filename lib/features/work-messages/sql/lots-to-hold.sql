-- A hold on an input also covers all that it has just gone into.
with holding as (
  select matched.lot_id, matched.is_input
  from :matched matched
  join work_messages message on message.code = matched.code
  where message.holds
)
select lot.id as lot_id
from (
  select lot_id from holding
  union
  select unnest(:arrived.lot_id || :worked.lot_id) where exists (select from holding where is_input)
) affected
join lots lot on lot.id = affected.lot_id
where lot.status in ('active', 'complete') and (lot.is_container or lot.quantity > 0)
