-- The request takes its command's id, which a tablet knows before it has synced. An earlier one is
-- from an End that was reversed.
with earlier as (
  update signature_requests
  set replaced_seq = :command.seq,
    outcome = coalesce(outcome, 'aborted'),
    ended_seq = coalesce(ended_seq, :command.seq),
    ending = case when outcome is not null then ending
      else jsonb_build_object('time', fn.utc_text(:command.time), 'isChanged', true) end,
    stamp = pg_current_xact_id()
  where run_id = :run_id and is_sign_off and replaced_seq is null
)
insert into signature_requests (
  id, subject_kind, subject_id, run_id, is_sign_off, scenarios, rules,
  opened_at, opened_by_id, opened_by, command_seq, stamp)
values (
  :command.id, 'run', :run_id, :run_id, true, array_remove(array[:sign_off.scenario], null),
  :sign_off.rules, :command.time, :command.actor_id, :command.actor_name, :command.seq,
  case when :command.type = 'run.end' then pg_current_xact_id() end)
