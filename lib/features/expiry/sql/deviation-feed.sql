select
  lot_id || '/' || command_seq as key, stamp, until >= current_date - 2 as kept,
  jsonb_build_object('lotId', lot_id, 'seq', command_seq::text, 'until', until) as value
from expiry_deviations
