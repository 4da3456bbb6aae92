select wanted.path as wanted, fn.find_equipment(wanted.path) as id
from :locations wanted
order by wanted.position
