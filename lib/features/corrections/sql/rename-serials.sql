update lots lot set name = change.new_name, stamp = fn.restamp(lot.stamp)
from :changes change
where lot.id = change.lot_id and change.new_name is not null
