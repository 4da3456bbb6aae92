-- Two exports of a Lotline plant can each hold a part of one activity, and overlap.
with line as (
  select
    (:found.lot_id)[lot] as lot_id, (:events.key)[event] as event_key, line.*,
    min(event) over (partition by activity_id, lot, role) as first_event
  from :lines line
  where role in ('input', 'output') and (:judged.applies)[event]
)
insert into links (activity_id, lot_id, command_seq, role, quantity, unit, kind, event_key)
select
  activity_id, lot_id, :command.seq, role, quantity, unit,
  case when role = 'output' then 'product' end, event_key
from line
where not is_exported or event = first_event and not exists (
  select
  from (select * from links where lot_id = line.lot_id and role = line.role offset 0) stored
  where stored.activity_id = line.activity_id and stored.reversed_by is null
    and stored.command_seq <> :command.seq
  offset 0)
