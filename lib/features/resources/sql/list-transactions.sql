-- A reservation is active for as long as it is held, and is listed however long ago it began.
with item as (
  select * from fn.resources where id = :id
),
recent as (
  select id, type, actor_id, actor_name, fingerprint, recorded_at, refusal, wanted_status,
    is_conflict, competing_id
  from fn.resource_transactions
  where equipment_id = :id and recorded_at > now() - :seconds * interval '1 second'
  union
  select id, type, actor_id, actor_name, fingerprint, recorded_at, refusal, input ->> 'status',
    false, null
  from commands
  where id = (select reservation_id from item)
),
blockers as (
  select competing_id, count(*) as conflicts from recent group by competing_id
),
judged as (
  select
    recent.*, item.reserved_at,
    case
      when recent.id = item.reservation_id then 'active'
      when is_conflict then 'conflict'
      when refusal is not null then 'refused'
      else 'applied'
    end as status,
    greatest(
      blockers.conflicts,
      count(refusal) over (partition by actor_id, fingerprint, refusal is null)) as repeats
  from recent
  cross join item
  left join blockers on blockers.competing_id = recent.id::text
)
select
  id as "transactionId", type, actor_name as who, recorded_at as "startedAt", status,
  wanted_status as "wantedStatus", refusal, competing_id as "competingTransactionId",
  array_remove(array[
    case when status = 'active' and reserved_at < now() - :long_seconds * interval '1 second'
      then 'long-running' end,
    case when repeats >= :repeat_count then 'repeating' end
  ], null) as flags,
  count(*) over ()::integer as total
from judged
where status = coalesce(:status, status)
order by status = 'active' desc, recorded_at desc
limit :limit
