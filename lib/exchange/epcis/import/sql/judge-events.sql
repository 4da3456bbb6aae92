-- One row per event, in order. A declaration is a copy of its event. Only where no such event is
-- known does it go by its eventID alone, since some senders give a correction the same one.
with known as (
  select
    event.*,
    (select true from epcis_events where key = event.key) is not null
      or (select true from activities where id = event.own_activity) is not null as is_known
  from :events event
),
marked as (
  select *, is_declared and not is_stated and not is_known as is_loose from known
)
select
  not is_known as is_new,
  not (is_known or is_declared or bool_or(is_loose) over same_id) as applies,
  is_loose,
  is_loose and not bool_or(is_stated) over same_id
    and (select true from epcis_events where id_key = marked.id_key limit 1) is null as is_unmatched
from marked
window same_id as (partition by coalesce(id_key, key))
order by position
