-- The source is one plain lot, so its draws stand in the order of the parts.
select
  coalesce(part.id, part.new_id) as lot_id, part.name, source.material, source.supplier,
  part.quantity, source.unit, part.second_quantity, source.second_unit, source.status,
  coalesce(:place.id, source.location) as location, source.expires, source.level
from unnest(:parts.id, :new_ids.id, :parts.name, :parts.quantity, :second_shares.quantity)
  as part(id, new_id, name, quantity, second_quantity)
join lots source on source.id = :lot.lot_id
