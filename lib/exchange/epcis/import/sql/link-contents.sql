-- A container that goes into a transformation takes with it all that it held at that time. The
-- packing may come in another file, or be withdrawn, so the links are worked out again.
with recursive touched(id) as (
  (select unnest(:repacked.parent_id)
  union
  select lot_id from links where command_seq = :command.seq and role = 'input')
  union
  select outer_lot.parent_id from touched
  cross join lateral (
    select parent_id from epcis_packings where child_id = touched.id offset 0) outer_lot
),
used as (
  select distinct link.*, (select occurred_at from epcis_events where key = link.event_key) as time
  from touched
  cross join lateral (
    select activity_id, event_key, lot_id from links
    where lot_id = touched.id and role = 'input' and event_key is not null and packed_in is null
      and reversed_by is null
    offset 0) link
  where (select true from epcis_packings where parent_id = touched.id limit 1)
    -- Lotline's own exports list the contents themselves.
    and link.event_key not in (
      select key from :events event where own_activity is not null)
),
inside(activity_id, event_key, packed_in, time, lot_id) as (
  select activity_id, event_key, lot_id, time, lot_id from used
  union
  select activity_id, event_key, packed_in, time, stay.child_id from inside
  cross join lateral (
    select child_id from fn.epcis_stays
    where parent_id = inside.lot_id and began_at <= time and coalesce(ended_at >= time, true)
    offset 0) stay
),
compared as (
  select activity_id, event_key, packed_in, lot_id, bool_or(is_wanted) as is_wanted,
    not bool_and(is_wanted) as is_stored
  from (
    select activity_id, event_key, packed_in, lot_id, true from inside
    where lot_id <> packed_in
    union all
    select stored.* from (select distinct event_key from used) event
    cross join lateral (
      select activity_id, event_key, packed_in, lot_id, false from links
      where event_key = event.event_key and packed_in in (select lot_id from used)
        and reversed_by is null
      offset 0) stored
  ) link(activity_id, event_key, packed_in, lot_id, is_wanted)
  group by activity_id, event_key, packed_in, lot_id
),
unlinked as (
  update links set reversed_by = :command.seq
  where event_key = any(array(select distinct event_key from compared where not is_wanted))
    and reversed_by is null
    and ((event_key, packed_in, lot_id) in (
      select event_key, packed_in, lot_id from compared where not is_wanted)) is true
)
insert into links (activity_id, lot_id, command_seq, role, event_key, packed_in)
select activity_id, lot_id, :command.seq, 'input', event_key, packed_in
from compared where not is_stored
