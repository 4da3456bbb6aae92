-- Named lots from which nothing would lift, because their hold is their container's.
select lot.name, parent.name as parent
from (select unnest(:found.lot_id) except select unnest(:lifted.lot_id)) untouched(id)
join lots lot on lot.id = untouched.id and lot.open_holds > 0
join lots parent on parent.id = lot.parent_id
where exists (
  select from held_lots held
  join holds hold on hold.id = held.hold_id
  where held.lot_id = lot.id and held.released_seq is null and hold.source = 'manual')
