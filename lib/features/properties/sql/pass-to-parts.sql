insert into property_values (kind, record, material, property, value, amount)
select 'lot', part.lot_id::text, '', source.property, source.value, source.amount
from property_values source, :made part
where source.kind = 'lot' and source.record = :lot.lot_id::text
