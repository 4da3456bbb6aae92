select id as hold_id, lot_id, recall_id
from unnest(:caught_ids.id, :caught.lot_id, :caught.recall_id, :caught.needs_hold)
  as caught(id, lot_id, recall_id, needs_hold)
where needs_hold
