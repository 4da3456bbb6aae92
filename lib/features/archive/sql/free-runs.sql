-- A run stays live for as long as any of its lots does.
with free as materialized (
  select run.id, run.ended_seq
  from runs run
  where run.id = any(:runs::uuid[]) and run.status <> 'open'
    and not exists (select from only links where activity_id = run.id offset 0)
    and not exists (select from signature_requests where run_id = run.id and outcome is null offset 0)
)
select
  array(select id from free)::text[] as runs,
  array(
    select unnest(array[written_by, marked_by]) from fn.live_run_rows
    where run_id = any(array(select id from free))
    union
    select command_seq from activities where id = any(array(select id from free))
    union
    select ended_seq from free)::text[] as entries
