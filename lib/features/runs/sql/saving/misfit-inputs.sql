with drawn as (
  select line.slot, lot.material, lot.location, min(lot.name) as name
  from :draws draw
  join :inputs line on line.position = draw.line
  join lots lot on lot.id = draw.lot_id
  group by line.slot, lot.material, lot.location
)
select * from (
  select
    case
      when not fn.fits_choice('material', drawn.material, slot.material, slot.material_class)
        then 'slot.wrong-material'
      when coalesce(slot.location, slot.location_class) is not null
        and not fn.fits_place(drawn.location, slot.location, slot.location_class)
        then 'slot.wrong-location'
    end as code,
    drawn.name, slot.name as slot, coalesce(slot.material, slot.material_class) as expected,
    drawn.material,
    coalesce((select path from equipment where id = slot.location), slot.location_class) as path
  from drawn
  join operation_slots slot
    on (slot.operation, slot.version, slot.name) = (:operation.code, :operation.version, drawn.slot)
) checked
where code is not null
