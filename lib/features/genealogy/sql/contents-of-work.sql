select
  inside.container_id,
  json_agg(json_build_object(
    'key', lot.id, 'name', lot.name, 'isRecorded', true, 'material', lot.material,
    'quantity', trim_scale(lot.quantity)::text, 'unit', lot.unit)) as lines
from fn.contents_of(:ids::uuid[]) inside
cross join lateral (select * from lots where id = inside.lot_id offset 0) lot
where not inside.is_container
group by inside.container_id
