insert into labels (job_id, number, label_values)
select :job_id, place.position,
  jsonb_build_object('name', equipment.name, 'path', equipment.path, 'locationId', equipment.id)
from :places place
join equipment on equipment.id = place.id
