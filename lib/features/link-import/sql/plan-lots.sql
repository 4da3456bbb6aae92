-- One row per mention, in order: the lot that it means, and a name if that lot is new.
-- It is one statement so that matching and naming see the same lots while others are received.
with remembered as (
  select distinct on (side.mention) side.mention, side.lot_id
  from unnest(:lines.input, :lines.output, :pairs.input_id, :pairs.output_id, :pairs.command_seq)
    as pair(input, output, input_id, output_id, command_seq)
  cross join lateral (values (input, input_id), (output, output_id)) side(mention, lot_id)
  where pair.command_seq is not null
  order by side.mention, pair.command_seq desc
),
asked as (
  select
    mention.position, mention.number, mention.new_id, fold(mention.number) as key,
    coalesce(material.code, mention.material) as material, remembered.lot_id as remembered_id
  from unnest(:mentions.material, :mentions.number, :lot_ids.id)
    with ordinality as mention(material, number, new_id, position)
  left join materials material on fold(material.code) = fold(mention.material)
  left join remembered on remembered.mention = mention.position
),
-- A lot whose creation was reversed never existed, so no history may land on it.
holders as (
  select keys.key, lot.*
  from (select distinct key from asked) keys
  cross join lateral (
    select id, material, origin, true as is_named, (fold(number) = keys.key) is true as is_numbered
    from lots where fold(name) = keys.key and reversed_by is null
    union all
    select id, material, origin, false, true
    from lots
    where number is not null and fold(number) = keys.key and fold(name) <> keys.key
      and reversed_by is null
  ) lot
),
by_material as (
  select
    key, material, (array_agg(id order by is_numbered desc, is_named desc))[1] as lot_id,
    count(*) filter (where is_numbered) > 1 and not bool_or(is_named and is_numbered) as is_ambiguous
  from holders
  group by key, material
),
by_key as (
  select
    key, count(*) as holders, bool_or(is_named) as is_named,
    (array_agg(id order by is_named desc))[1] as lot_id,
    bool_or(material is null and origin = 'imported') as lacks_material
  from holders
  group by key
),
matched as (
  select
    asked.*, coalesce(asked.remembered_id, own.lot_id) as known_id,
    asked.remembered_id is null and own.is_ambiguous as is_ambiguous,
    asked.material is not null and coalesce(asked.remembered_id, own.lot_id) is null as is_new,
    coalesce(held.holders, 0) as holders, held.is_named, held.lot_id as holder_id, held.lacks_material
  from asked
  left join by_material own on own.key = asked.key and own.material = asked.material
  left join by_key held on held.key = asked.key
),
counted as (
  select
    matched.*,
    holders + count(*) filter (where is_new) over same_number as bearers,
    min(position) filter (where is_new) over same_number as new_bearer
  from matched
  window same_number as (partition by key)
),
proposed as (
  select
    counted.*,
    case when is_new and bearers > 1 then material || '-' || number else number end as proposal
  from counted
),
-- A mention without a material falls in with the new lot whose name it gives.
contested as (
  select
    proposed.*,
    is_new and bearers > 1 and (
      length(proposal) > :name_length
      or count(*) filter (where is_new) over same_name > 1
      or (select true from lots where fold(name) = fold(proposal) and reversed_by is null)
        is not null) as needs_suffix,
    min(position) filter (where is_new and bearers = 1) over same_name as plain_namesake,
    case when count(*) filter (where is_new) over same_name = 1 then
      min(position) filter (where is_new) over same_name end as sole_namesake
  from proposed
  window same_name as (partition by fold(proposal))
),
settled as (
  select
    contested.*,
    coalesce(
      known_id,
      case when material is null then coalesce(
        case when is_named then holder_id end,
        (:lot_ids.id)[coalesce(plain_namesake, sole_namesake)],
        case when bearers = 1 then coalesce(holder_id, (:lot_ids.id)[new_bearer]) end) end,
      new_id) as lot_id
  from contested
)
select
  lot_id, material,
  case
    when lot_id <> new_id then null
    when needs_suffix
      then left(proposal, :name_length - 9) || '~' || left(encode(
        sha256(convert_to(fold(material) || chr(9) || key, 'UTF8')), 'hex'), 8)
    else proposal
  end as name,
  case when is_ambiguous then true end as is_ambiguous,
  case
    when remembered_id is not null then null
    when is_new and lacks_material then 'kept-apart'
    when material is null and bearers > 1
      then case when lot_id = new_id then 'made-unknown' else 'taken-by-name' end
  end as note
from settled
order by position
