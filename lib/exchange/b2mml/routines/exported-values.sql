-- A record's property values, each with its type and unit.
create or replace function fn.exported_values(record_kind text, record_key text) returns jsonb
language plpgsql stable as $$
begin
  return to_jsonb(array(
    select jsonb_build_object('name', name, 'value', value, 'type', type, 'unit', unit)
    from property_values stored
    join properties property on (property.kind, property.name) = (stored.kind, stored.property)
    where stored.kind = record_kind and stored.record = record_key
    order by fold(name)));
end
$$;
