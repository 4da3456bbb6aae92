-- A type keeps its subject, and each field, for as long as a template relies on it.
select 'label.type-in-use' as code, name
from label_templates
where fold(layout ->> 'ownType') = fold(:name)
  and (layout ->> 'type' <> :subject or not
    jsonb_path_query_array(:fields, '$[*].name') @> coalesce(layout -> 'dataFields', '[]'))
union all
select 'label.property-unknown', field.property
from jsonb_to_recordset(:fields) as field(property text)
where field.property is not null and not exists (
  select from properties
  where kind = 'lot' and fold(name) = fold(field.property) and :printable_types ? type)
