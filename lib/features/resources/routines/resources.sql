-- Equipment as it stands now. A reservation ends by the clock, with no job to wait for, and its
-- end counts as a version so that the holder's token goes stale with it.
create or replace view fn.resources as
select
  equipment.id, equipment.name, equipment.path,
  case
    when state.condition <> 'available' then state.condition
    when exists (select from runs where runs.equipment = equipment.id and runs.status = 'open')
      then 'running'
    when is_held then 'reserved'
    else 'available'
  end as status,
  coalesce(state.condition, 'available') as condition,
  coalesce(state.version, 1) + has_lapsed::integer as version,
  coalesce(state.command_id, (select id from commands where seq = equipment.command_seq))
    as command_id,
  state.changed_by,
  case when is_held then holder_id end as holder_id,
  case when is_held then holder_name end as holder_name,
  case when is_held then reservation_id end as reservation_id,
  case when is_held then reserved_at end as reserved_at,
  case when is_held then reserved_until end as reserved_until,
  case when is_held then reserved_seconds end as reserved_seconds,
  case when has_lapsed then late_holders || holder_id else coalesce(late_holders, '{}') end
    as late_holders
from equipment
left join resource_states state on state.equipment_id = equipment.id
cross join lateral (
  select
    coalesce(reserved_until > statement_timestamp(), false) as is_held,
    coalesce(reserved_until <= statement_timestamp(), false) as has_lapsed
) clock;

create or replace function fn.utc_text(moment timestamptz) returns text
language sql stable
return to_char(moment at time zone 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"');

create or replace function fn.resource_json(item fn.resources) returns jsonb
language sql stable
return jsonb_build_object(
  'id', item.id, 'name', item.name, 'path', item.path,
  'status', item.status, 'version', item.version,
  'transactionId', item.command_id, 'changedBy', item.changed_by,
  'reservation', case when item.holder_id is not null then jsonb_build_object(
    'transactionId', item.reservation_id, 'holder', item.holder_name, 'holderId', item.holder_id,
    'since', fn.utc_text(item.reserved_at), 'until', fn.utc_text(item.reserved_until)) end);

-- Why this sender may not use or change the item, or null.
create or replace function fn.resource_obstacle(
  item fn.resources, actor_id uuid, intent text, seen_version bigint)
returns text language sql immutable
return case
  when item.version <> seen_version then 'equipment.changed'
  when item.holder_id <> actor_id then 'equipment.reserved'
  when actor_id = any(item.late_holders) and intent in ('run', 'set', 'renew')
    then 'equipment.reservation-ended'
  when item.holder_id is null and intent = 'renew' then 'equipment.not-reserved'
  when item.condition in ('down', 'maintenance') and intent in ('run', 'reserve')
    then 'equipment.unavailable'
end;
