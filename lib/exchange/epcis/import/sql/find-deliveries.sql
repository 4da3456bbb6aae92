-- Other lots of this plant that were received under an identifier's GTIN and number.
select lot.lot_id as source_id, delivery.id as lot_id
from unnest(:found.lot_id, :found.numbered_ids) as lot(lot_id, numbered_ids)
cross join unnest(lot.numbered_ids::uuid[]) delivery(id)
where delivery.id <> lot.lot_id and (select origin = 'received' from lots where id = delivery.id)
