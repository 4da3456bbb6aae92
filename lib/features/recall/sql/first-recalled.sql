select :recall_id as recall_id, lot_id, is_new, needs_hold
from fn.not_yet_recalled(:recall_id, :reached.lot_id)
