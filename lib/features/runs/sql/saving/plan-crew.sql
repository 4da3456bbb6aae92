-- Who or what fills each personnel and resource slot: as sent, as saved, or as the slot names it.
select
  slot.slot, slot.kind, given.member as given, coalesce(slot.class, slot.member) as expected,
  found.member, found.name,
  case
    when given.member is null then case when :is_end and not (entry ->> 'optional')::boolean
      then 'slot.nobody' end
    when sent.slot is null then null
    when found.member is null
      then case slot.kind when 'person' then 'class.unknown-person' else 'equipment.unknown' end
    when not fn.fits_choice(slot.kind, found.member, slot.member, slot.class) then 'slot.not-allowed'
  end as problem
from operations operation
cross join fn.slot_choices('[]', operation.people, operation.resources) slot
join jsonb_array_elements(operation.people || operation.resources)
  with ordinality as listed (entry, position) on entry ->> 'name' = slot.slot
left join lateral (
  select * from :sent_crew sent where sent.slot = slot.slot order by position desc limit 1) sent on true
left join jsonb_to_recordset((fn.last_save(:run_id)).crew) as saved (slot text, member text)
  on saved.slot = slot.slot
cross join lateral (
  select case when sent.slot is not null then sent.member
    else coalesce(saved.member, slot.member) end as member) given
left join lateral (
  select login as member, name from accounts
  where slot.kind = 'person' and kind = 'person' and fold(login) = fold(given.member)
    and (active or sent.slot is null)
  union all
  select id, name from equipment
  where slot.kind = 'equipment' and id = fn.find_equipment(given.member)
) found on true
where (operation.code, operation.version) = (:operation.code, :operation.version)
order by listed.position
