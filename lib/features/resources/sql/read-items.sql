select jsonb_agg(fn.resource_json(item) order by item.id) as resources, count(*)
from fn.resources item
where item.id = any(:items.id)
