select
  lot_id as key, stamp,
  exists (select from lots where id = lot_id and status in ('active', 'complete')) as kept,
  jsonb_build_object('lotId', lot_id, 'machine', machine, 'status', status) as value
from lot_states
