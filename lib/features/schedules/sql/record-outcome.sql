with advanced as (
  update schedules
  set next_at = :next_at, fired = fired + 1,
    not_applied = not_applied + (:status::text <> 'applied')::integer,
    state = case when :next_at::timestamptz is null then 'finished' else 'active' end
  where id = :id
  returning id, fired
), recorded as (
  insert into schedule_outcomes (
    schedule_id, number, due_at, fired_at, command_id, status, output, refusal, error)
  select id, fired, :due_at, clock_timestamp(), :command_id, :status, :output, :refusal, :error
  from advanced
), dropped as (
  delete from schedule_outcomes
  where schedule_id = :id and number <= (select fired from advanced) - :kept
)
-- The command's own announcement came before this outcome could be read.
select pg_notify('lotline_changed', '')
