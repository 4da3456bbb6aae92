-- One row per row of stock, in order: the lot that it means, or else the name for a new one.
with asked as (
  select
    given.*, fold(lot) as key, fold(material || '-' || lot) as long_key,
    min(fold(material)) over same_lot <> max(fold(material)) over same_lot as collides
  from unnest(:lots::text[], :materials::text[], :are_numbers::boolean[])
    with ordinality as given(lot, material, is_number, position)
  window same_lot as (partition by fold(lot))
)
select
  lot.name, lot.material, lot.number, lot.supplier, trim_scale(lot.quantity)::text as quantity,
  trim_scale(first_stock.quantity)::text as first_quantity,
  trim_scale(lot.second_quantity)::text as second_quantity, lot.second_unit,
  trim_scale(first_stock.second_quantity)::text as first_second_quantity,
  to_char(lot.expires, 'YYYY-MM-DD') as expires,
  to_char(first_change.old_expires, 'YYYY-MM-DD') as first_expires,
  place.path as location, place.id as place_id,
  first_place.path as first_location, first_place.id as first_id,
  lot.origin, material.shelf_life_days::text,
  case when lot.open_holds > 0 or exists (select from held_lots where lot_id = lot.id)
    then 'yes' end as was_held,
  case when match.rank = 2 and match.equals > 1 then 'yes' end as is_ambiguous,
  case when lot.id is null and (asked.collides or holders.total > 0)
    then coalesce(material.code, asked.material) || '-' || asked.lot end as new_name
from asked
left join materials material on fold(material.code) = fold(asked.material)
cross join lateral (
  select array_agg(id) as ids, count(*) as total
  from lots
  where reversed_by is null
    and (fold(name) = asked.key or (fold(number) = asked.key
      and (asked.is_number or fold(name) = asked.long_key)))
) holders
left join lateral (
  select id, rank, count(*) over (partition by rank) as equals
  from (
    select id, case when fold(name) = asked.key then 1 else 2 end as rank
    from lots
    where id = any(holders.ids) and (asked.material is null or lots.material = material.code)
    union all
    select id, 3 from lots
    where fold(name) = asked.long_key and lots.material = material.code and reversed_by is null
      and not asked.is_number
  ) ranked
  order by rank
  limit 1
) match on true
left join lots lot on lot.id = match.id
left join equipment place on place.id = lot.location
left join lateral (
  select quantity, second_quantity, location from movements
  where lot_id = lot.id order by command_seq limit 1
) first_stock on true
left join lateral (
  select old_expires, new_location from lot_changes
  where lot_id = lot.id and (lot.origin <> 'imported' or new_location is not null)
  order by command_seq limit 1
) first_change on true
left join equipment first_place on first_place.id = coalesce(
  first_stock.location, case when lot.origin = 'imported' then first_change.new_location end)
order by asked.position
