-- It expires with the earliest of its sources, and keeps what they all agree on.
select
  coalesce(:id, :new_id) as lot_id, :name as name, min(material) as material,
  case when count(supplier) = count(*) and min(supplier) = max(supplier) then min(supplier) end
    as supplier,
  sum(quantity) as quantity, min(unit) as unit,
  case when count(second_unit) = count(*) and min(second_unit) = max(second_unit)
    then sum(second_quantity) end as second_quantity,
  case when count(second_unit) = count(*) and min(second_unit) = max(second_unit)
    then min(second_unit) end as second_unit,
  min(status) as status,
  coalesce(:place.id, (:draws.location)[1]) as location, min(expires) as expires, null as level
from lots
where id = any(:draws.lot_id)
