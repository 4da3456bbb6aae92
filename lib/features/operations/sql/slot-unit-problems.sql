with slots as (
  select * from jsonb_to_recordset(:resolved.slots) as slot (
    name text, material text, unit text, source text, linked text[])
)
select * from (
  select
    case
      when slot.material is not null and material.unit is null then 'material.no-unit'
      when not exists (select from units where code = slot.unit) then 'unit.unknown'
      when fn.convert(1, slot.unit, coalesce(material.unit, slot.unit)) is null then 'unit.mismatch'
      when slot.source = 'sublots' and slot.unit <> material.unit then 'operation.serial-unit'
      when exists (
        select from slots other where other.name = any(slot.linked) and other.unit <> slot.unit
      ) then 'operation.link-units'
    end as code,
    slot.name, slot.material, slot.unit, material.unit as expected
  from slots slot
  left join materials material on material.code = slot.material
) checked
where code is not null
