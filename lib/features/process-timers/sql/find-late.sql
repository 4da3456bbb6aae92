-- A timer is also judged when a path restarts it or ends the workflow, so no path gets round it.
select
  passing.lot_id, passing.is_worked, passing.step, timer.name as timer, timer.latest,
  timer."whenLate" = 'hold' as holds
from :passing passing
cross join jsonb_array_elements(passing.timers) running
cross join jsonb_to_record(running) as timer(name text, latest timestamptz, "whenLate" text)
where :command.time > timer.latest and not passing.next_timers @> jsonb_build_array(running)
  -- An earlier save of this run may have found it already.
  and not exists (
    select from timer_overruns earlier
    where (earlier.run_id, earlier.lot_id, earlier.timer) = (:run_id, passing.lot_id, timer.name))
