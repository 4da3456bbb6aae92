select
  hold.id, lot.name as lot,
  (select name from lots where id = hold.lot_id and id <> lot.id) as through,
  hold.source, hold.reason, hold.placed_by as "placedBy", hold.placed_at as "placedAt",
  held.released_seq is null as open,
  release.actor_name as "releasedBy", release.occurred_at as "releasedAt",
  release.input ->> 'reason' as "releaseReason"
from held_lots held
join lots lot on lot.id = held.lot_id
join holds hold on hold.id = held.hold_id
left join commands release on release.seq = held.released_seq
where held.lot_id = :lot_id
order by held.released_seq is null desc, held.command_seq desc, hold.id
