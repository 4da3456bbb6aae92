with activity as (
  insert into activities (id, command_seq, kind, name, equipment, began_at, ended_at)
  values (
    :run_id, :command.seq, 'run', coalesce(:operation.name, :operation_code), :station.id,
    :command.time, case when :is_ended then :command.time end)
)
insert into runs (id, operation, version, equipment, status, begun_by, ended_by, ended_seq, stamp)
values (
  :run_id, :operation.code, :operation.version, :station.id,
  case when :is_ended then 'ended' else 'open' end,
  :command.actor_name,
  case when :is_ended then :command.actor_name end,
  case when :is_ended then :command.seq end,
  case when not :is_ended then pg_current_xact_id() end)
