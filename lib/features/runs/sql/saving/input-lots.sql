select lot.id as lot_id, lot.parent_id, lot.is_container
from :used used
join lots lot on lot.id = used.lot_id
where not used.is_removed
order by used.position
