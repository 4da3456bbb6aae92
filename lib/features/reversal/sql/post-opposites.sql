-- Each keeps its kind, so that sums by kind come out as if it had never happened. The stock is
-- wherever its lot is now.
insert into movements (
  command_seq, occurred_at, lot_id, activity_id, kind, quantity, second_quantity,
  entered_quantity, entered_unit, location, site)
select
  :command.seq, :command.time, movement.lot_id, movement.activity_id, movement.kind,
  -movement.quantity, -movement.second_quantity, movement.entered_quantity, movement.entered_unit,
  lot.location, place.site
from movements movement
join lots lot on lot.id = movement.lot_id
left join equipment place on place.id = lot.location
where movement.command_seq = :reversed.seq
