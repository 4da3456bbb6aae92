select recall_id, lot_id, is_new, needs_hold
from fn.newly_recalled(:command.seq, :reversed_activity::uuid)
