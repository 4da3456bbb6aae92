-- The lots that imported events have named by the GTIN and number of the one just received.
select distinct known.lot_id as source_id, :lot.lot_id as lot_id
from unnest(:arrived.material) material
cross join unnest(fn.gtins_of(material)) gtin
cross join lateral (
  select fn.gs1_key(gtin, coalesce(:number, :name), false)
  union all
  select fn.gs1_key(gtin, unnest(array[:number, :name]), true) where :lot.quantity = 1
) asked(key)
cross join lateral (select lot_id from epcis_lots where key = asked.key offset 0) known
where (select reversed_by is null from lots where id = known.lot_id)
