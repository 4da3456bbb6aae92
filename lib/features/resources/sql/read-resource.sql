select fn.resource_json(item) as resource
from fn.resources item
where id = (select fn.find_equipment(:wanted))
