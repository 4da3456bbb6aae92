insert into epcis_packings (
  event_key, occurred_at, command_seq, event_position, parent_id, child_id, is_packed)
select
  (:events.key)[event], (:events.time)[event], :command.seq, event, (:found.lot_id)[parent],
  case when role <> 'emptied' then (:found.lot_id)[lot] end, role = 'packed'
from :lines line
where role in ('packed', 'unpacked', 'emptied') and (:judged.applies)[event]
