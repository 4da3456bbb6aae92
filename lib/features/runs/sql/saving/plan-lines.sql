-- The material, place and name of each sent output that is not a serial.
select
  line.position as line, chosen.material, chosen.location,
  case when verdict.continues then source.id else line.lot_id end as lot_id, verdict.continues,
  case
    when line.name is not null or saved.lot_id is not null then line.name
    when verdict.continues then source.name
    when slot.rule is not null
      then (fn.next_names(slot.rule, 1, jsonb_build_object('material', chosen.material)))[1]
    else fn.suffixed_name(source.name, count(*) filter (where line.name is null and saved.lot_id is null)
      over (partition by source.id order by line.position))
  end as name,
  case
    when saved.lot_id is not null then null
    when coalesce(line.material, slot.material) is null
      or (slot.location_class is not null and line.location is null) then 'slot.no-choice'
    when chosen.material is null then 'material.unknown'
    when line.location is not null and chosen.location is null then 'location.unknown'
    when not fn.fits_choice('material', chosen.material, slot.material, slot.material_class)
      or (line.location is not null
        and not fn.fits_place(chosen.location, slot.location, slot.location_class))
      then 'slot.not-allowed'
  end as problem
from (select *, (:output_lots.lot_id)[position] as lot_id from :sent_outputs sent) line
join operation_slots slot
  on (slot.operation, slot.version, slot.name) = (:operation.code, :operation.version, line.slot)
left join fn.live_uses saved
  on (saved.run_id, saved.role, saved.lot_id) = (:run_id, 'output', line.lot_id)
cross join lateral (
  select
    (select code from materials where fold(code) = fold(coalesce(line.material, slot.material)))
      as material,
    case when line.location is null then coalesce(slot.location, :station.id)
      else fn.find_equipment(line.location) end as location
  offset 0) chosen
left join lateral (
  select lot.*, count(*) over () = 1 and not lot.is_container
    and lot.quantity + used.old_stock = used.stock as is_all_used
  from :used used
  join lots lot on lot.id = used.lot_id
  where slot.name_from is not null and used.slot = slot.name_from and not used.is_removed
  order by used.position limit 1) source on true
cross join lateral (
  select (:is_end and source.is_all_used and source.material = chosen.material
    and not line.rework and not line.has_serials and cardinality(:sent_outputs.slot) = 1
    and fold(coalesce(line.name, source.name)) = fold(source.name)
    and not exists (select from fn.live_uses where run_id = :run_id and role = 'output')
  ) is true as continues) verdict
where line.parent_position is null
order by line.position
