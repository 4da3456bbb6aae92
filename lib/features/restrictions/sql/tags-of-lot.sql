select
  code, name,
  case
    when exists (select from lot_tags where tag = tags.code and lot_id = :lot_id) then 'lot'
    when (select material from lots where id = :lot_id) = any(materials) then 'material'
    else 'other-lot'
  end as "from"
from tags
where :lot_id::uuid in (select fn.hidden_lots(array[code]))
order by fold(name)
