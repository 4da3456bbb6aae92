select
  overrun.position, command.occurred_at as time, overrun.run_id as run, lot.name as lot,
  overrun.timer, overrun.step, overrun.latest, overrun.held,
  activity.reversed_by is not null as "isReversed"
from timer_overruns overrun
join commands command on command.seq = overrun.command_seq
join activities activity on activity.id = overrun.run_id
join lots lot on lot.id = overrun.lot_id
where :cursor::bigint is null or overrun.position < :cursor
order by overrun.position desc
limit :limit
