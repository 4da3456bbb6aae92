select lot.name
from :chosen chosen
cross join lateral (select name, is_container from lots where id = chosen.lot_id offset 0) lot
where not lot.is_container
