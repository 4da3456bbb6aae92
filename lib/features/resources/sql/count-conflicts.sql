-- The row without an id is the whole plant, where a command on several items counts once.
select
  equipment_id as id,
  count(distinct id)::integer as transactions,
  (count(distinct id) filter (where is_conflict))::integer as conflicts
from fn.resource_transactions
where recorded_at > now() - :seconds * interval '1 second'
group by rollup (equipment_id)
order by equipment_id nulls first
