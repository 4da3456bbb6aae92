-- Only what keeps a run from beginning.
select
  equipment_id as key, stamp,
  condition in ('down', 'maintenance') or holder_id is not null as kept,
  jsonb_build_object(
    'id', equipment_id, 'condition', condition,
    'reservation', case when holder_id is not null
      then jsonb_build_object('holder', holder_name, 'until', reserved_until) end) as value
from resource_states
