-- A parent's hold covers the serials that are still in it.
select lot.id as lot_id
from :made made
join lots lot on lot.id = made.lot_id
where made.closes and made.final_status = 'hold' and (lot.parent_id = made.within_id) is not true
