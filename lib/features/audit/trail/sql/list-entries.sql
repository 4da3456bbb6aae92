-- Planned anew for each call, so only the filters that are given cost anything.
select
  entry.seq, entry.id, entry.type, entry.status, entry.output, entry.refusal,
  case when :with_input then entry.input end as input, entry.input ->> 'reason' as reason,
  entry.flags, entry.carried_by, entry.replaces is not null as replaces_work,
  entry.waived is not null as is_deviation,
  entry.actor_name, actor.login as actor_login, entry.recorded_at, entry.device_time,
  coalesce(device.name, entry.device_id::text) as device,
  fn.is_correction(entry) as is_correction, reversal.command_seq as reversed_by,
  seal.position as seal_position, encode(seal.mac, 'hex') as seal_mac
from (
  select * from commands entry
  where (:before::bigint is null or seq < :before)
    and (:after::bigint is null or seq > :after)
    and (:through::bigint is null or seq <= :through)
    and (:user::uuid is null or actor_id = :user)
    and (:action::text is null or type = :action)
    and (not :corrections::boolean or fn.is_correction(entry))
    and (cardinality(:kinds::text[]) = 0 or seq = any(array(
      select found
      from unnest(:kinds::text[], :keys::text[]) wanted(kind, key), fn.record_trail(kind, key) found
      group by found
      having count(distinct (kind, key)) = cardinality(:kinds::text[]))))
    -- Bounds on seq keep an old period from being sought through all that came after it.
    and (:from::timestamptz is null or recorded_at >= :from and seq >= (
      select min(seq + 0) from commands
      where recorded_at >= :from and recorded_at < coalesce(:to::timestamptz, 'infinity')))
    and (:to::timestamptz is null or recorded_at < :to and seq <= (
      select max(seq + 0) from commands
      where recorded_at < :to and recorded_at >= coalesce(:from, '-infinity')))
  order by case when :after is null then seq end desc, case when :after is not null then seq end
  limit :limit
) entry
left join accounts actor on actor.id = entry.actor_id
left join devices device on device.id = entry.device_id
left join reversals reversal on reversal.reversed_seq = entry.seq
left join seals seal on seal.command_seq = entry.seq
order by case when :after is null then entry.seq end desc, entry.seq
