-- A lot that refused work would have made has its name only in that work.
select made ->> 'id' as id, made ->> 'name' as name
from review_items item
cross join lateral jsonb_path_query(
  item.input, 'strict $.** ? (@.id.type() == "string" && @.name.type() == "string")') made
where item.state in ('in-review', 'waiting') and lower(made ->> 'id') = any(:ids::uuid[]::text[])
union all
select id::text, name from lots where id = any(:ids::uuid[])
