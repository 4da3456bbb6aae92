-- What work is done with. Each record is the input of the command that defines it.
select 'units' as section, version, command_seq, 0::bigint as rank, jsonb_build_object(
  'code', code, 'name', name, 'dimension', dimension,
  'factor', factor::text, 'divisor', divisor::text, 'offset', "offset"::text) as record
from units
union all
select 'materials', version, command_seq, 0, jsonb_build_object(
  'code', code, 'name', name, 'unit', unit, 'shelfLifeDays', shelf_life_days)
from materials
union all
select 'equipment', version, command_seq, 0, jsonb_build_object(
  'path', path, 'id', id, 'level', level, 'capacity', capacity, 'geo', geo)
from equipment
union all
select 'timeZones', null, command_seq, 0, jsonb_build_object(
  'site', (select path from equipment where id = zone.site), 'timeZone', time_zone)
from site_time_zones zone
union all
select 'storage', version, command_seq, 0, jsonb_build_object(
  'location', (select path from equipment where id = tank), 'mode', mode, 'blendPrefix', blend_prefix)
from storage_modes
union all
select 'classes', version, command_seq, 0,
  jsonb_build_object('kind', kind, 'code', code, 'name', name, 'parent', parent)
    || case when kind = 'person' then '{}' else jsonb_build_object('members', members) end
from classes
union all
select 'properties', version, command_seq, 0, jsonb_build_object(
  'kind', kind, 'name', name, 'type', type, 'unit', unit, 'appliesTo', applies_to,
  'visible', visible, 'required', required, 'retired', retired)
from properties
union all
-- A retired property takes no values.
select 'propertyValues', null, null, 0, jsonb_build_object(
  'kind', stored.kind, 'record', stored.record, 'property', stored.property, 'value', stored.value)
from property_values stored
join properties property on (property.kind, property.name) = (stored.kind, stored.property)
where stored.kind in ('material', 'equipment') and not property.retired
union all
-- The order in which they were hidden is one that their needs allow.
select 'hidden', null, null, command_seq, jsonb_build_object('kind', kind, 'code', key)
from hidden_records
where hidden_at is not null
