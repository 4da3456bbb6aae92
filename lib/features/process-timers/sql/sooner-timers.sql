-- Following the container would give these lots more time than they have, or shorten their wait.
with leading_timers as (
  select * from jsonb_to_recordset(:leader.timers) as timer(name text, earliest timestamptz, latest timestamptz)
)
select lot.name, own.name as timer
from :followers follower
cross join jsonb_to_recordset(follower.timers) as own(name text, earliest timestamptz, latest timestamptz)
join lots lot on lot.id = follower.lot_id
left join leading_timers leading_timer on leading_timer.name = own.name
where not :confirms_timers
  and (
    own.latest < coalesce(leading_timer.latest, 'infinity')
    or own.earliest > greatest(leading_timer.earliest, :command.time))
