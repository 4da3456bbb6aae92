-- A lot that moves without its container leaves it.
select lot_id, case when depth > 0 then parent_id end as parent_id, :place.id as location, status
from :family member
