-- The page is chosen first, so that only its rows are looked up further.
select
  lot.name as lot, lot.number, lot.material, lot.state, lot.is_root as "isRoot",
  case when lot.is_held and lot.status <> 'terminated' then 'hold' else lot.status end as status,
  case when lot.location is not null then (select path from equipment where id = lot.location) end
    as location,
  case when lot.parent_id is null then '{}' else fn.container_names(lot.parent_id) end as containers,
  lot.expires, lot.unit,
  trim_scale(received)::text as received, trim_scale(adjusted)::text as adjusted,
  trim_scale(in_stock)::text as "inStock", trim_scale(consumed)::text as consumed,
  trim_scale(shipped)::text as shipped, trim_scale(returned)::text as returned,
  trim_scale(scrapped)::text as scrapped,
  trim_scale(received + adjusted - in_stock - consumed - shipped - scrapped)::text as difference
from (
  select *, id = any(:root_ids::uuid[]) as is_root from fn.affected_lots(:ids::uuid[])
  where (:states::text[] is null or state = any(:states) or ('scrapped' = any(:states) and scrapped > 0))
    and (:text::text is null or strpos(fold(concat_ws(' ', name, number, material)), fold(:text)) > 0)
  order by is_root desc, material collate "C", name collate "C"
  offset :skip limit :limit) lot
