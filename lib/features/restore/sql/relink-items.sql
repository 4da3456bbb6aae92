select count(*)::integer as items
from (
  select fn.relink_item(item.id)
  from fn.open_items item
  where item.id = any(:items.id)
  order by item.position
) linked
