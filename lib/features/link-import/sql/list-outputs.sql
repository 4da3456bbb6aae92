-- Each stretch of lines with its lot, in order. It can have two, where earlier imports differ on
-- which lot its number means.
select stretch.*, made.lot_id, made.gains_links
from (
  select stretch, lot_id, bool_or(is_new) as gains_links
  from unnest(:lines.stretch, :ends.output_id, :planned.is_new) as line(stretch, lot_id, is_new)
  group by stretch, lot_id
) made
join :stretches stretch on stretch.position = made.stretch
order by made.stretch, made.lot_id
