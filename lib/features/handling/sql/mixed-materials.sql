select min(material) as material, max(material) as other
from lots
where id = any(:draws.lot_id)
having min(material) <> max(material)
