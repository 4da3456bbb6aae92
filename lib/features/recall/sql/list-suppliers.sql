-- Skips along the index from one supplier to the next, however many lots each has.
with recursive listed(key, name) as (
  select ''::text, null::text
  union all
  select next.* from listed
  cross join lateral (
    select fold(supplier), supplier from lots
    where supplier is not null and origin <> 'made' and fold(supplier) > listed.key
    order by 1 limit 1) next
)
select name from listed where name is not null limit :limit
