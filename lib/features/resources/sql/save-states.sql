-- :reservation is "take", "drop" or "keep"; a null :condition keeps the old one. A renewal leaves
-- the version alone, so that it cannot spoil the holder's own write.
insert into resource_states (
  equipment_id, version, condition, command_id, changed_by,
  holder_id, holder_name, reservation_id, reserved_at, reserved_until, reserved_seconds,
  late_holders)
select
  item.id,
  item.version + is_change::integer,
  coalesce(:condition, item.condition),
  case when is_change then :command.id else item.command_id end,
  case when is_change then :command.actor_name else item.changed_by end,
  held.*,
  array_remove(item.late_holders, :command.actor_id)
from fn.resources item
cross join lateral (
  select
    coalesce(:seconds, item.reserved_seconds, :default_seconds) as seconds,
    :reservation = 'take' as takes
) asked
left join lateral (
  select
    :command.actor_id as holder_id,
    :command.actor_name as holder_name,
    coalesce(item.reservation_id, :command.id),
    coalesce(item.reserved_at, clock_timestamp()),
    case when takes then clock_timestamp() + seconds * interval '1 second'
      else item.reserved_until end,
    seconds
  where takes or (:reservation = 'keep' and item.holder_id is not null)
) held on true
cross join lateral (
  select :condition is not null or held.holder_id is distinct from item.holder_id as is_change
) effect
where item.id = any(:items.id)
  and (is_change or takes or :command.actor_id = any(item.late_holders))
on conflict (equipment_id) do update
set version = excluded.version, condition = excluded.condition,
  command_id = excluded.command_id, changed_by = excluded.changed_by,
  holder_id = excluded.holder_id, holder_name = excluded.holder_name,
  reservation_id = excluded.reservation_id, reserved_at = excluded.reserved_at,
  reserved_until = excluded.reserved_until, reserved_seconds = excluded.reserved_seconds,
  late_holders = excluded.late_holders, stamp = excluded.stamp
