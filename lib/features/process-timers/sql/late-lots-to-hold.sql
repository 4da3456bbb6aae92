-- What is left of a late input is as late, and so is all that it went into.
select lot.id as lot_id
from (
  select lot_id from :late late where holds
  union
  select unnest(:arrived.lot_id || :worked.lot_id)
  where exists (select from :late late where holds and not is_worked)
) affected
join lots lot on lot.id = affected.lot_id
where lot.status in ('active', 'complete') and (lot.is_container or lot.quantity > 0)
