-- What joins a container is where the container is.
select
  lot_id, case when depth = 0 then :parent.lot_id else parent_id end as parent_id,
  coalesce(:parent.location, location) as location, status
from :family member
