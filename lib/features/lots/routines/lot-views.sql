-- A lot as people and programs see it.
create or replace view fn.lot_views as
select
  lot.id, lot.name, lot.number, lot.supplier, lot.material,
  trim_scale(case when lot.is_container then contents.quantity else lot.quantity end)::text
    as quantity,
  coalesce(contents.unit, lot.unit) as unit,
  trim_scale(lot.second_quantity)::text as "secondQuantity",
  lot.second_unit as "secondUnit",
  case when lot.open_holds > 0 and lot.status <> 'terminated' then 'hold' else lot.status end
    as status,
  case when lot.location is not null
    then (select path from equipment where id = lot.location) end as location,
  case when lot.parent_id is not null
    then (select name from lots where id = lot.parent_id) end as parent,
  lot.expires, lot.level, lot.origin,
  lot.is_container as "isContainer",
  lot.created_at as "createdAt",
  lot.location as "locationId",
  lot.parent_id as "parentId"
from lots lot
left join lateral (
  select * from fn.contents_total(lot.id) where lot.is_container offset 0) contents on true;
