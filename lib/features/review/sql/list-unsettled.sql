select id, state, occurred_at as time, actor_name as author, fn.describe_work(type, input) as work
from review_items
where state in ('in-review', 'waiting') or state = 'discarded'
order by position
