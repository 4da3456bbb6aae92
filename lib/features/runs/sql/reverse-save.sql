-- Puts the run back as the save before left it. After an End, that is open again.
with uses as (
  update run_uses set retired_by = case when command_seq = :reversed.seq then :command.seq end
  where run_id = :reversed.activity_id and :reversed.seq in (command_seq, retired_by)
), linked as (
  update links set reversed_by = case when command_seq = :reversed.seq then :command.seq end
  where :reversed.is_part_of_run and activity_id = :reversed.activity_id
    and :reversed.seq in (command_seq, reversed_by)
), reopened as (
  update runs
  set status = 'open', ended_by = null, ended_seq = null, stamp = pg_current_xact_id()
  where :reversed.is_part_of_run and id = :reversed.activity_id and ended_seq = :reversed.seq
  returning id
), activity as (
  update activities set ended_at = null where id in (select id from reopened)
)
update run_saves set reversed_by = :command.seq
where run_id = :reversed.activity_id and command_seq = :reversed.seq
