-- A row per command and item, read from the audit trail: a refused command writes nothing else.
-- Its input may be malformed, so nothing here assumes a shape.
create or replace view fn.resource_transactions as
select
  sent.id, named.equipment_id, sent.type, sent.actor_id, sent.actor_name, sent.fingerprint,
  sent.recorded_at, sent.refusal,
  sent.input ->> 'status' as wanted_status,
  clash.fields is not null as is_conflict,
  clash.fields ->> 'transactionId' as competing_id
from (
  select id, type, input, actor_id, actor_name, fingerprint, refusal, recorded_at from commands
  union all
  select id, type, input, actor_id, actor_name, fingerprint, refusal, recorded_at
  from review_items waiting
  where not exists (select from commands where id = waiting.id)
) sent
cross join lateral (
  select fn.find_equipment(normalize(btrim(regexp_replace(name #>> '{}', '\s*/\s*', '/', 'g'))))
  from jsonb_path_query(sent.input, 'lax $.equipment[*]') name
  union
  select equipment from runs
  where sent.type in ('run.end', 'run.cancel') and id = substring(lower(sent.input ->> 'run') from
    '^[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}$')::uuid
) named(equipment_id)
join equipment on equipment.id = named.equipment_id
left join lateral (
  select fields
  from jsonb_array_elements(sent.refusal -> 'rows') fields
  where fields ->> 'path' = equipment.path and sent.refusal ->> 'code' in (
    'equipment.changed', 'equipment.reserved', 'equipment.reservation-ended', 'equipment.busy')
  limit 1
) clash on true
-- The same list as the index commands_on_resources.
where sent.type in (
  'equipment.set-status', 'equipment.reserve', 'equipment.renew', 'equipment.release',
  'run.begin', 'run.end', 'run.cancel');
