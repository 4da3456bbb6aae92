-- The lots with one of these names, and those that carry one as their number, as sublots do.
select
  lot.name, lot.number, lot.material, trim_scale(lot.quantity)::text as quantity, lot.unit,
  lot.expires, lot.open_holds > 0 as "isHeld",
  lot.status in ('shipped', 'terminated') or lot.reversed_by is not null as "isClosed",
  lot.origin = 'received'
    and not exists (select from movements where lot_id = lot.id and quantity <> 0) as "isUncounted",
  (select path from equipment where id = lot.location) as location,
  array(
    select jsonb_build_array(property, value) from property_values
    where kind = 'lot' and record = lot.id::text) as "values"
from lots lot
where lot.id in (
  select id from unnest(:names::text[]) wanted join lots on fold(name) = wanted
  union
  select id from unnest(:names::text[]) wanted join lots on fold(number) = wanted
  where number is not null)
