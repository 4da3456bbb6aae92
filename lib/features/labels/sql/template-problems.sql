select 'label.type-unknown' as code, :layout ->> 'ownType' as name, :layout ->> 'type' as type
where :layout ? 'ownType' and :own_type.name is null
union all
select 'label.field-unknown', shown, null
from jsonb_array_elements_text(:layout -> 'dataFields') shown
where not jsonb_path_query_array(:own_type.fields, '$[*].name') ? shown
