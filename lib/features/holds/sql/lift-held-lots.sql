with lifted as (
  update held_lots held set released_seq = :command.seq
  from :covered covered
  where held.lot_id = covered.lot_id and held.released_seq is null
    -- Written so that the probe goes by lot: one hold can cover a million.
    and (held.hold_id = covered.hold_id) is true
  returning held.lot_id
)
update lots lot
set open_holds = lot.open_holds - removed.holds, stamp = fn.restamp(lot.stamp)
from (select lot_id, count(*) as holds from lifted group by lot_id order by lot_id) removed
where lot.id = removed.lot_id
