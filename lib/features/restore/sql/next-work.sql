select
  device_id as sender, id, content,
  coalesce(
    (select state from review_items where id = work.id),
    (select 'applied' from commands where id = work.id)) as "stateHere"
from resent_work work
where stage = :stage
order by turn, id
limit :limit
