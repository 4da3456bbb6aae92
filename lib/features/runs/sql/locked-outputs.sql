-- What the command did to lots that an open run is making. Where that run will ask for a sign-off,
-- a lot that it has finished must not slip out before there is a request to wait for.
select
  case when made.ended_at is null then 'run.lot-active' else 'run.lot-unsigned' end as code,
  (select name from lots where id = made.lot_id) as name, operation.name as operation
from (
  select lot_id from movements where command_seq = :command.seq
  union
  select lot_id from lot_changes where command_seq = :command.seq and new_status <> old_status
) touched
cross join lateral (
  select * from fn.live_uses where lot_id = touched.lot_id and role = 'output' offset 0) made
join runs run on run.id = made.run_id and run.status = 'open'
join operations operation on (operation.code, operation.version) = (run.operation, run.version)
where exists (select from runs where status = 'open')
  and ((made.ended_at is null and not made.is_rework)
    or (:guards_sign_off and operation.sign_off_role is not null))
