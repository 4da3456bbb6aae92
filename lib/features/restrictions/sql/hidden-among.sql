-- Which of these names and ids stand for a hidden lot, or for a record about one. "is true" keeps
-- each test a look in one hash table, where a join could become a loop.
with hidden as materialized (select id from fn.hidden_lots(:lacks) id)
select text, true as "isLot"
from unnest(:names::text[]) text
where ((select id from lots where fold(name) = fold(text)) in (select id from hidden)) is true
union all
select text, text::uuid in (select id from hidden)
from unnest(:ids::text[]) text
where exists (
  select from fn.lots_behind(text::uuid) lot where (lot in (select id from hidden)) is true)
