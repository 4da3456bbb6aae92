-- Each time that imported events put a lot in a container, and when they next took it out.
create or replace view fn.epcis_stays as
select
  packed.parent_id, packed.child_id, packed.occurred_at as began_at, packed.command_seq,
  packed.event_position,
  (
    select min(unpacked.occurred_at)
    from (
      select * from epcis_packings
      where parent_id = packed.parent_id and child_id = packed.child_id and not is_packed
      union all
      select * from epcis_packings where parent_id = packed.parent_id and child_id is null
    ) unpacked
    where (unpacked.occurred_at, unpacked.command_seq, unpacked.event_position)
        > (packed.occurred_at, packed.command_seq, packed.event_position)
      and (select withdrawn_by is null from epcis_events where key = unpacked.event_key)
  ) as ended_at
from epcis_packings packed
where packed.is_packed
  and (select withdrawn_by is null from epcis_events where key = packed.event_key);
