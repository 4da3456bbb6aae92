select 'label.field-not-typed' as code, sent.name, null as lot
from :sent_data sent
where not exists (select from :shown shown where fold(shown.name) = fold(sent.name) and property is null)
union all
select 'label.field-missing', name, null
from :shown shown
where required and property is null and value is null
union all
select 'label.value-missing', shown.property, (select name from lots where id = chosen.lot_id)
from :shown shown, :chosen chosen
where shown.required and shown.property is not null and not exists (
  select from property_values
  where (kind, record, property) = ('lot', chosen.lot_id::text, shown.property))
