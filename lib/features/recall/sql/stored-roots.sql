select array(select lot_id from recall_roots where recall_id = recall.id)
  || fn.lots_in_scope(supplier, material, equipment, period) as root_ids
from recalls recall where number = :number
