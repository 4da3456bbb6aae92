select
  min(lot.name) as name, count(distinct lot.id)::integer as lots, hold.reason,
  hold.placed_by as by, hold.placed_at as time, release.actor_name as "releasedBy",
  release.occurred_at as "releasedAt", release.input ->> 'reason' as "releaseReason"
from held_lots held
join lots lot on lot.id = held.lot_id
join holds hold on hold.id = held.hold_id
left join commands release on release.seq = held.released_seq
where held.lot_id = any(:lot_ids::uuid[])
group by hold.reason, hold.placed_by, hold.placed_at, release.seq
order by hold.placed_at, release.seq
