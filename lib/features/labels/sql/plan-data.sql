-- The data fields that the template shows, with what was typed for them.
select
  field.name, field.required, property.name as property, property.unit,
  (select value from :sent_data sent where fold(sent.name) = fold(field.name)) as value
from label_types own
cross join rows from (jsonb_to_recordset(own.fields) as (name text, property text, required boolean))
  with ordinality as field(name, property, required, place)
left join properties property on property.kind = 'lot' and fold(property.name) = fold(field.property)
where own.name = :design.layout ->> 'ownType' and :design.layout -> 'dataFields' ? field.name
order by field.place
