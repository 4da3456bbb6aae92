with lifted as (
  update held_lots held set released_seq = :command.seq
  -- The rows are found first, by lot: one hold can cover a million. As a join, statistics from a
  -- day without open holds would have the whole list read again for each of them.
  where held.ctid = any(array(
    select open.ctid
    from :covered covered
    cross join lateral (
      select ctid, hold_id, released_seq from held_lots where lot_id = covered.lot_id offset 0) open
    where open.hold_id = covered.hold_id and open.released_seq is null))
  returning held.lot_id
)
update lots lot
set open_holds = lot.open_holds - removed.holds, stamp = fn.restamp(lot.stamp)
from (select lot_id, count(*) as holds from lifted group by lot_id order by lot_id) removed
where lot.id = removed.lot_id
