select name, status
from lots
where id = any(:found.lot_id)
  and (status in ('shipped', 'terminated') or (status = 'scrapped' and not :allows_scrap))
order by name
