with owner(kind, record, name) as (
  select 'lot', id::text, name from lots where id = any(:lot_ids::uuid[])
  union all
  select 'run', id::text, name from activities where id = any(:activity_ids::uuid[])
), changed as materialized (
  select owner.kind, owner.record, old.key as property, command.seq, jsonb_build_object(
    'before', old.value, 'after', change -> 'new' -> old.key, 'by', command.actor_name,
    'time', fn.utc_text(command.occurred_at), 'reason', command.input ->> 'reason') as change
  from commands command
  cross join jsonb_array_elements(command.changes) change
  join owner on change ->> 'record' = owner.kind || ' properties' and change ->> 'key' = owner.record
  cross join jsonb_each_text(change -> 'old') old
  where command.seq = any(array(
      select fn.subject_trail(kind, array_agg(record)) from owner group by kind))
    and old.value is not null and old.value is distinct from change -> 'new' ->> old.key
), named as (
  select kind, record, property, value from owner
  join property_values using (kind, record)
  where material = '' and serial = ''
)
select
  owner.name as owner, property as name, named.value,
  (select unit from properties defined where defined.kind = owner.kind and defined.name = property)
    as unit,
  coalesce(history.changes, '[]') as changes
from named
full join (
  select kind, record, property, jsonb_agg(change order by seq) as changes
  from changed group by kind, record, property) history using (kind, record, property)
join owner using (kind, record)
order by owner.kind, fold(owner.name), fold(property)
