-- Without a sort, the roots come first and then the oldest. A null limit gives every row.
select
  lot.*, lot.id = any(:root_ids::uuid[]) as "isRoot", count(*) over ()::integer as total
from traced_lot lot
cross join lateral (
  select case :sort::text
    when 'name' then name when 'material' then material when 'number' then number
    when 'status' then status when 'location' then location end) sorted(text)
where (:status::text is null or status = :status)
  and (:filter::text is null or strpos(
    fold(concat_ws(e'\n', name, number, supplier, material, location, parent)), fold(:filter)) > 0)
order by
  case when not :descending then sorted.text end collate "und-x-icu",
  case when :descending then sorted.text end collate "und-x-icu" desc nulls last,
  case when :sort = 'quantity' then quantity::numeric * case when :descending then -1 else 1 end end,
  "isRoot" desc, "createdAt" collate "C", name collate "C"
limit :limit offset :offset
