select (select name from lots where id = child.lot_id) as name, :parent.name as parent
from :found child
where child.parent_id is distinct from :parent.lot_id
