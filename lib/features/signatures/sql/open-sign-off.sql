with request as (
  insert into signature_requests (id, subject_kind, subject_id, opened_at, opened_by, command_seq)
  values (:sign_off_id, 'run', :run_id, :command.time, :command.actor_name, :command.seq)
)
insert into signature_slots (request_id, slot, role, meaning)
values (:sign_off_id, 1, :operation.sign_off_role, :operation.sign_off_meaning)
