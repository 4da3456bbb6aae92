-- The lots with one of these names or numbers, and all that was split off them. `partOf` gives the
-- names under which each was found, since a sublot has its lot's number or came out of it.
with recursive family(id, wanted) as (
  select id, wanted from unnest(:names::text[]) wanted
  cross join lateral (
    select id from lots where fold(name) = wanted
    union all
    select id from lots where number is not null and fold(number) = wanted) named
  union
  select part.lot_id, family.wanted
  from family
  join links source on source.lot_id = family.id and source.role = 'input'
  join activities split on split.id = source.activity_id and split.kind = 'split'
  join links part on part.activity_id = split.id and part.role = 'output'
  where part.reversed_by is null
)
select
  lot.name, found.wanted as "partOf", lot.material, trim_scale(lot.quantity)::text as quantity,
  lot.expires, lot.open_holds > 0 as "isHeld",
  lot.status in ('shipped', 'terminated') or lot.reversed_by is not null as "isClosed",
  lot.origin = 'imported' and lot.quantity is null and not lot.is_container as "isHistory",
  lot.origin = 'received'
    and not exists (select from movements where lot_id = lot.id and quantity <> 0) as "isUncounted",
  (select path from equipment where id = lot.location) as location,
  array(
    select jsonb_build_array(property, value) from property_values
    where kind = 'lot' and record = lot.id::text) as "values"
from (select id, array_agg(wanted) as wanted from family group by id) found
join lots lot using (id)
