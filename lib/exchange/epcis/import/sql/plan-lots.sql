-- One row per identifier, in order: the lot that it means, and a name if that lot is new.
-- It is one statement so that matching and naming see the same lots while others are received.
with product as materialized (
  select jsonb_object_agg(gtin, fn.material_with_gtin(gtin)) as materials
  from (select distinct unnest(:lots.gtin)) named(gtin) where gtin is not null
),
asked as materialized (
  select
    lot.*,
    (select materials from product) ->> gtin as gtin_material,
    (
      select known.lot_id from epcis_lots known
      where known.key = lot.key and (select reversed_by is null from lots where id = known.lot_id)
      limit 1
    ) as remembered_id,
    position in (
      select line.lot from unnest(:lines.lot, :lines.event) as line(lot, event)
      where (:judged.applies)[line.event]
    ) as is_needed
  from :lots lot
),
numbered as materialized (
  select
    asked.*,
    case when gtin_material is not null and reference is not null
      then fn.lots_numbered(gtin_material, reference, is_serial) end as numbered_ids
  from asked
),
matched as materialized (
  select
    numbered.*,
    coalesce(
      remembered_id,
      (select id from lots where id = own_id and reversed_by is null),
      case when cardinality(numbered_ids) = 1 then numbered_ids[1] end,
      (
        select id from lots
        where id = (select lot_id from ssccs where sscc = numbered.sscc) and reversed_by is null
      ),
      (
        select id from lots
        where fold(name) = fold(case when is_named then identifier else numbered.name end)
          and reversed_by is null
      )
    ) as known_id
  from numbered
),
named as (
  select
    matched.*, known_id is null and is_needed as is_new,
    is_named and (
      row_number() over (
        partition by fold(name), known_id is null and is_needed order by is_named, position) > 1
      or (select true from lots where fold(name) = fold(matched.name) and reversed_by is null)
        is not null) as is_taken
  from matched
)
select
  coalesce(known_id, (:lot_ids.id)[position]) as lot_id,
  case when is_new then case when is_taken then spare_name else name end end as name,
  case when is_new then coalesce(
    gtin_material,
    (select code from materials where fold(code) = fold(named.material)),
    first_value(material) over (partition by fold(material), is_new order by position))
  end as material,
  is_needed and remembered_id is null as is_first_seen,
  known_id is not null as is_known,
  case when known_id is not null or is_new then numbered_ids::text end as numbered_ids,
  case
    when not is_new then null
    when is_taken then 'name-taken'
    when name = spare_name then 'shortened'
    when is_mixed_case then 'mixed-case'
    when gtin is not null and reference is null then 'product-class'
    when gtin is not null and gtin_material is null and not is_named then 'unknown-gtin'
  end as note
from named
order by position
