insert into labels (job_id, number, label_values)
select :job_id, place.position,
  jsonb_strip_nulls(jsonb_build_object(
    'name', equipment.name, 'path', equipment.path, 'locationId', equipment.id,
    'data', (
      select jsonb_agg(jsonb_build_object('name', name, 'value', value) order by shown.position)
      from :shown shown where value is not null)))
from :places place
join equipment on equipment.id = place.id
