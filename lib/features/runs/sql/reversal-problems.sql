-- Saves come off a run in the opposite order. Reopening it would orphan its request for a sign-off.
select 'run.later-save' as code
where exists (
    select from run_saves
    where run_id = :reversed.activity_id and command_seq > :reversed.seq and reversed_by is null)
  or exists (
    select from links
    where activity_id = :reversed.activity_id and command_seq > :reversed.seq and reversed_by is null)
  or exists (select from runs where id = :reversed.activity_id and status = 'cancelled')
union all
select 'run.cannot-reopen'
from runs run
join operations operation on (operation.code, operation.version) = (run.operation, run.version)
where run.id = :reversed.activity_id and run.ended_seq = :reversed.seq
  and operation.sign_off_role is not null
