insert into signature_requests (
  id, subject_kind, subject_id, run_id, lot_ids, scenarios, rules,
  action, action_fingerprint, action_key, opened_at, opened_by_id, opened_by, command_seq, stamp)
values (
  :command.id, case when :action is null then 'run' else 'action' end, :subject_id, :run_id,
  fn.lots_named(:action -> 'input'), :scenarios.code, coalesce(:rules, fn.merged_rules(:scenarios.code)),
  :action, :action_fingerprint, :action_key,
  :command.time, :command.actor_id, :command.actor_name, :command.seq,
  case when :command.device_id is not null then pg_current_xact_id() end)
