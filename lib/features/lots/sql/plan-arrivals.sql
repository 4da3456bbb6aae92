-- One row per arrival, in order, with whatever stands in its way.
select
  case when arrival.rework then existing.id else coalesce(arrival.id, (:new_ids.id)[arrival.position]) end
    as lot_id,
  material.code as material, material.unit,
  fn.convert(arrival.quantity, arrival.unit, material.unit) as quantity,
  case when arrival.rework then existing.location else arrival.location end as location,
  coalesce(arrival.expires, (:command.time at time zone 'UTC')::date + material.shelf_life_days)
    as expires,
  case when arrival.rework then existing.parent_id end as parent_id,
  case when existing.reversed_by is not null then existing.id end as yielding_id,
  case
    when material.code is null then 'material.unknown'
    when material.unit is null then 'material.no-unit'
    when arrival.unit <> material.unit
      and fn.convert(arrival.quantity, arrival.unit, material.unit) is null
      then fn.unit_problem(arrival.unit)
    when arrival.is_repeated then 'lot.name-taken'
    when arrival.rework is not true then
      case when existing.id is not null and existing.reversed_by is null then 'lot.name-taken' end
    when existing.id is null then 'lot.unknown'
    when existing.material is distinct from material.code then 'lot.rework-material'
    when existing.is_container or existing.is_serial or existing.status = 'terminated'
      or (existing.status = 'shipped' and existing.parent_id is not null)
      or (existing.status = 'scrapped') <> (arrival.status = 'scrapped')
      then 'lot.rework-refused'
  end as problem
from :arrivals arrival
left join materials material on fold(material.code) = fold(arrival.material)
left join lateral (
  select * from lots where fold(name) = fold(arrival.name) limit 1) existing on true
order by arrival.position
