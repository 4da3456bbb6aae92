-- A draw has skipped a lot if one that stood before it still has stock. The entries are still as
-- they were before the command. What a conversion's rounding leaves behind does not count.
select
  case when skipped.open_holds > 0 then 'lot.on-hold' else 'storage.order' end as code,
  skipped.name, (select name from equipment where id = setting.tank) as tank, setting.mode
from (
  select touched.tank, min(entry.position) as earliest, max(entry.position) as latest
  from :tank_lots touched
  cross join lateral (select * from tank_entries where lot_id = touched.lot_id offset 0) entry
  where touched.is_drawn and entry.is_present and entry.tank = touched.tank
  group by touched.tank
) drawn
join storage_modes setting on setting.tank = drawn.tank and setting.mode in ('fifo', 'lifo')
cross join lateral (
  select lot.name, lot.open_holds
  from fn.tank_contents lot
  where lot.tank = drawn.tank and lot.location = drawn.tank
    and case setting.mode when 'fifo' then lot.position < drawn.latest
      else lot.position > drawn.earliest end
    and lot.quantity > :negligible::numeric
    and lot.quantity > :negligible::numeric + coalesce((
      select sum(added) from :tank_lots touched where touched.lot_id = lot.id), 0)
  order by case setting.mode when 'fifo' then lot.position else -lot.position end
  limit 1
) skipped
