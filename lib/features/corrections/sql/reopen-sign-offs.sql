-- A request that nobody has signed stays open: it shows and signs the run as it now stands.
select fn.reopen_requests(
  array(
    select id from signature_requests request
    where id = any(:sign_offs.id) and replaced_seq is null
      and (outcome is not null or exists (select from signatures where request_id = request.id))
      and (is_sign_off or coalesce(outcome, 'approved') = 'approved')),
  :command.id, :command.seq, :command.time, :command.actor_id, :command.actor_name) as id
