-- A lot that closed by running out is open again once it has stock, outside its closed container.
select
  lot.id as lot_id, lot.name, lot.unit, lot.parent_id, lot.quantity as available,
  total.quantity, total.second_quantity,
  lot.status = 'terminated' or (lot.status = 'scrapped' and total.is_consumed) as is_closed,
  lot.status in ('shipped', 'scrapped') and lot.quantity = 0 and total.quantity > 0
    and not exists (
      select from links where lot_id = lot.id and role = 'output' and kind = 'scrap') as reopens
from (
  select
    lot_id, sum(quantity) as quantity, sum(second_quantity) as second_quantity,
    coalesce(sum(quantity) filter (where kind = 'consume') < 0, false) as is_consumed
  from :flows flow
  group by lot_id
) total
join lots lot on lot.id = total.lot_id
