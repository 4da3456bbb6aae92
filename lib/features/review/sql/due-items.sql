-- Items that may have failed only because other work had not reached the server. Work that was done
-- later, such as a count or a release, never lets one through: a person decides that.
select item.id
from fn.open_items item
join review_tries try on try.item_id = item.id
cross join lateral (select item.refusal ->> 'code', item.refusal #>> '{rows,0,name}') why(code, subject)
where item.is_trusted and case
  when item.state = 'waiting' then not exists (
    select from review_waits waits join fn.open_items needed on needed.id = waits.needed_id
    where waits.item_id = item.id)
  when code = 'lot.unknown' then
    exists (select from lots where id = fn.as_id(subject) or fold(name) = fold(subject))
    and not exists (
      select from fn.found_work_lots(item.type, item.input) line
      where line.found_id is null and not line.is_new)
  when code = 'run.unknown' then exists (select from runs where id = fn.as_id(item.input ->> 'run'))
  when code = 'command.unknown' then
    exists (select from commands where id = fn.as_id(item.input ->> 'command'))
  when code = 'signature.unknown-request' then exists (
    select from signature_requests where id = fn.as_id(item.input #>> '{statement,request}'))
  when code = 'signature.needed' then exists (
    select from signature_requests request
    join signatures on request_id = request.id
    where request.subject_id = item.id and request.outcome = 'approved'
      and signatures.command_seq > try.tried_seq)
  when code = 'equipment.busy' then exists (
    select from commands rival join runs run on run.id = fn.as_id(rival.input ->> 'run')
    where rival.seq = try.competing_seq and run.status <> 'open')
  else exists (
    select from commands late
    where late.device_id <> item.device_id and late.occurred_at <= item.occurred_at
      and late.seq = any(array(select fn.touching_since(item.type, item.input, try.tried_seq))))
end
order by item.position
