select
  lot.name, lot.material, lot.number, lot.supplier, lot.expires, lot.open_holds > 0 as "isHeld"
from lots lot
where lot.id = any(array(
  select lot_id from links
  where activity_id = any(:activity_ids::uuid[]) and role = 'input' and reversed_by is null
    and lot_id <> all(:lot_ids::uuid[])
    and (into_lot_id is null or into_lot_id = any(:lot_ids::uuid[]))))
order by fold(lot.material), fold(lot.name)
