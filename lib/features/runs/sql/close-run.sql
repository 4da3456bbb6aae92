with activity as (
  update activities set ended_at = greatest(began_at, :command.time) where id = :run_id
)
update runs
set status = :status, ended_by = :command.actor_name, ended_seq = :command.seq,
  stamp = pg_current_xact_id()
where id = :run_id
