-- The wait must be over when the run begins. A run that is recorded whole has no row yet.
with run as (
  select coalesce((select began_at from activities where id = :run_id), :command.time) as began_at
)
select
  lot.name, timer.name as timer, passing.step, timer.earliest,
  ceil(extract(epoch from timer.earliest - run.began_at) / 60)::integer as minutes
from run, :passing passing
cross join jsonb_to_recordset(passing.timers) as timer(name text, stop text, earliest timestamptz)
join lots lot on lot.id = passing.lot_id
where timer.stop = passing.step and run.began_at < timer.earliest
