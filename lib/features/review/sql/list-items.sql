-- The end of a run names neither operation nor equipment, so they come from the command that began
-- it, which may itself be in review.
with refused_begins as materialized (
  select lower(input ->> 'run') as run, input from review_items where type = 'run.begin'
)
select
  item.id, item.type, item.actor_name as author, item.input, item.refusal,
  item.occurred_at as "occurredAt", item.device_time as "deviceTime",
  item.recorded_at as "recordedAt",
  coalesce(operation.name, begun.operation) as operation,
  coalesce(
    (select name from equipment where id = fn.find_equipment(begun.equipment)),
    begun.equipment) as equipment,
  (select jsonb_object_agg(slot.name, slot.unit) from operation_slots slot
    where slot.operation = operation.code and slot.version = operation.version) as slot_units
from (
  select * from review_items
  where state in ('in-review', 'waiting')
    and (:after::uuid is null or position > (select position from review_items where id = :after))
  order by position
  limit :limit
) item
left join lateral (
  select 1 as preference, item.input ->> 'operation' as operation,
    item.input ->> 'version' as version, item.input ->> 'equipment' as equipment
  where coalesce(item.input ->> 'operation', item.input ->> 'equipment') is not null
  union all
  select 2, run.operation, run.version::text, run.equipment
  from runs run
  where run.id = case when item.input ->> 'run' ~* '^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$'
    then (item.input ->> 'run')::uuid end
  union all
  select 3, input ->> 'operation', input ->> 'version', input ->> 'equipment'
  from refused_begins
  where run = lower(item.input ->> 'run')
  order by preference
  limit 1
) begun on true
left join operations operation on fold(operation.code) = fold(begun.operation)
  and coalesce(operation.version::text = begun.version, operation.is_current)
order by item.position
