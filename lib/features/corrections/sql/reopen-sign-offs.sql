-- An approval stays with the values that it was given for, and the same people are asked again.
-- A request that is still open needs nothing: it shows and signs the run as it now stands.
with approved as (
  select *, fn.nth_id(fn.id_prefix(:command.id, 'sign_offs'), row_number() over (order by id)) as new_id
  from (
    select distinct on (subject_id) id, subject_id, state from signature_requests
    where id = any(:sign_offs.id)
    order by subject_id, position desc
  ) latest
  where state = 'approved'
), request as (
  insert into signature_requests (id, subject_kind, subject_id, opened_at, opened_by, command_seq)
  select new_id, 'run', subject_id, :command.time, :command.actor_name, :command.seq from approved
)
insert into signature_slots (request_id, slot, role, meaning)
select approved.new_id, slot.slot, slot.role, slot.meaning
from approved
join signature_slots slot on slot.request_id = approved.id
