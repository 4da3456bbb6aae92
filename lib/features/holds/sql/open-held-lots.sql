with opened as (
  insert into held_lots (command_seq, hold_id, lot_id)
  select :command.seq, hold_id, lot_id from :covered covered
)
update lots lot
set open_holds = lot.open_holds + added.holds, stamp = fn.restamp(lot.stamp)
from (
  select lot_id, count(*) as holds from :covered covered group by lot_id order by lot_id) added
where lot.id = added.lot_id
