-- A GTIN names one trade item, so a container does not carry it.
insert into labels (job_id, number, lot_id, label_values)
select :job_id, chosen.position, lot.id,
  jsonb_strip_nulls(jsonb_build_object(
    'name', lot.name, 'material', lot.material, 'materialName', material.name,
    'gtin', case when not lot."isContainer"
      then fn.label_gtin(lot.material, lot.quantity, lot.unit) end,
    'quantity', lot.quantity, 'unit', lot.unit, 'expires', lot.expires, 'number', lot.number,
    'supplier', lot.supplier, 'location', lot.location,
    'sscc', case when lot."isContainer" and fn.is_sscc(lot.number) then lot.number end,
    'data', (
      select jsonb_agg(jsonb_build_object(
        'name', shown.name, 'value', concat_ws(' ', shown.value, stored.value, shown.unit))
        order by shown.position)
      from :shown shown
      left join property_values stored
        on (stored.kind, stored.record, stored.property) = ('lot', lot.id::text, shown.property)
      where coalesce(shown.value, stored.value) is not null)))
from :chosen chosen
cross join lateral (select * from fn.lot_views where id = chosen.lot_id offset 0) lot
left join materials material on material.code = lot.material
