select id
from equipment
where id = any(array(select fn.find_equipment(key) from unnest(:keys) key))
order by id
for no key update
