-- The row lock makes the second of two people who decide at once see what the first did.
select
  case
    when item.id is null then 'review.unknown-item'
    when item.state not in ('in-review', 'waiting') then 'command.already-resolved'
    else 'review.not-editable'
  end as code,
  item.state
from (select * from :items items order by id) named
left join lateral (select * from review_items where id = named.id for update) item on true
where item.id is null or item.state not in ('in-review', 'waiting')
  or (named.is_edited and item.type <> all(:editable.type))
