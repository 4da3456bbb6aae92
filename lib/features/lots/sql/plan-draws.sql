-- A line that names a container becomes a row for each lot with stock inside it. A line without a
-- quantity takes all there is. "offset 0" keeps each lot a probe, whatever the statistics say.
select
  line.position as line, lot.id as lot_id, null::uuid as container_id, lot.parent_id,
  case when line.quantity is null then lot.quantity
    else fn.convert(line.quantity, line.unit, lot.unit) end as quantity,
  lot.unit, lot.location,
  case when line.unit <> lot.unit then line.quantity end as entered_quantity,
  nullif(line.unit, lot.unit) as entered_unit,
  lot.second_quantity is not null as has_second,
  line.quantity is null as takes_all
from unnest(:found.lot_id, :lines.quantity, :lines.unit)
  with ordinality as line(lot_id, quantity, unit, position)
cross join lateral (select * from lots where id = line.lot_id offset 0) lot
where not lot.is_container
union all
select line.position, lot.id, line.lot_id, lot.parent_id, lot.quantity, lot.unit, lot.location,
  null, null, lot.second_quantity is not null, true
from unnest(:found.lot_id, :found.is_container)
  with ordinality as line(lot_id, is_container, position)
cross join lateral fn.contents_of(array[line.lot_id]) inside
cross join lateral (select * from lots where id = inside.lot_id offset 0) lot
where true = any(:found.is_container) and line.is_container and lot.quantity > 0
order by line
