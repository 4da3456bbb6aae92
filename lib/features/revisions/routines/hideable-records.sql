create or replace view fn.hideable_records as
select 'material' as kind, code as key, name, version, command_seq from materials
union all
select 'equipment', id, path, version, command_seq from equipment
union all
select 'unit', code, code, version, command_seq from units
union all
select 'operation', code, name, version, command_seq from operations where is_current
union all
select kind || '-class', code, name, version, command_seq from classes;

-- What a record cannot be used without. Nothing on offer may need something hidden.
create or replace view fn.record_needs as
select 'material' as kind, code as key, 'unit' as needed_kind, unit as needed_key from materials
union all
select 'equipment', id, 'equipment', parent_id from equipment
union all
select kind || '-class', code, kind || '-class', parent from classes
union all
select 'operation', operation.code, 'material', slot.material
from operations operation
join operation_slots slot on (slot.operation, slot.version) = (operation.code, operation.version)
where operation.is_current and slot.role = 'output';

-- The key of the record that a command means by this name.
create or replace function fn.record_key(record_kind text, named text) returns text
language plpgsql stable strict as $$
begin
  return case record_kind
    when 'material' then (select code from materials where fold(code) = fold(named))
    when 'equipment' then fn.find_equipment(named)
    when 'unit' then (select code from units where code = named)
    when 'operation' then (select code from operations where fold(code) = fold(named) and is_current)
    else (
      select code from classes
      where kind = split_part(record_kind, '-', 1) and fold(code) = fold(named))
  end;
end
$$;
