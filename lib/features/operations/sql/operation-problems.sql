select * from (
  select
    case
      when slot.material is null then 'material.unknown'
      when material.unit is null then 'material.no-unit'
      when fn.convert(1, slot.unit, material.unit) is null then fn.unit_problem(slot.unit)
      when sent.location is not null and slot.location is null then 'location.unknown'
      when exists (
        select from :resolved other where slot.linked ? other.name and other.unit <> slot.unit
      ) then 'operation.link-units'
    end as code,
    slot.name, sent.material, slot.unit, material.unit as expected, sent.location as path
  from :resolved slot
  join :slots sent on sent.position = slot.position
  left join materials material on material.code = slot.material
  union all
  select
    case when equipment.id is null then 'equipment.unknown'
      when not fn.takes_runs(equipment.id) then 'equipment.no-runs' end,
    null, null, null, null, sent.path
  from :equipment sent
  left join equipment on equipment.id = fn.find_equipment(sent.path)
) checked
where code is not null
