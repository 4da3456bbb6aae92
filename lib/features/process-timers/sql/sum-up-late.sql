select
  jsonb_agg(
    jsonb_build_object('lot', lot.name, 'timer', timer, 'latest', latest, 'hold', holds)
    order by late.position) as shown,
  'Process timer ran out: ' || string_agg(distinct timer, ', ') filter (where holds) as hold_reason
from :late late
join lots lot on lot.id = late.lot_id
