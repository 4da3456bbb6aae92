-- The events imported earlier that this import withdraws.
select distinct stored.key
from unnest(:events.key, :events.id_key, :events.is_declared, :judged.is_loose)
  as event(key, id_key, is_declared, is_loose)
cross join lateral (
  select key, withdrawn_by from epcis_events where key = event.key
  union all
  select key, withdrawn_by from epcis_events where event.is_loose and id_key = event.id_key
  offset 0) stored
where event.is_declared and stored.withdrawn_by is null
