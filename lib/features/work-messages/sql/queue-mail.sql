with met as (
  select matched.code, count(distinct lot.id) as total, (array_agg(distinct lot.name))[1:20] as names
  from :matched matched
  join lots lot on lot.id = matched.lot_id
  group by matched.code
)
insert into mail (command_seq, recipient, facts)
select
  :command.seq, recipient,
  jsonb_build_object(
    'message', message.code, 'text', message.text, 'held', message.holds,
    'lots', array_to_string(met.names, ', '), 'more', met.total - cardinality(met.names),
    'operation', coalesce(:operation.name, '–'), 'equipment', coalesce(:station.path, '–'),
    'who', :command.actor_name,
    'time', to_char(:command.time at time zone 'UTC', 'YYYY-MM-DD HH24:MI "UTC"'))
from met
join work_messages message on message.code = met.code
cross join unnest(message.recipients) recipient
