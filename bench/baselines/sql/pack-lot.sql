update lots set parent_id = :parent_id, location = :location, stamp = fn.restamp(stamp)
where fold(name) = fold(:name) and parent_id is null and not is_container
  and status in ('active', 'complete')
returning
  id, old.parent_id as old_parent_id, parent_id, expires, old.status as old_status, status,
  old.location as old_location, location
