update lots set status = 'terminated', quantity = 0, parent_id = null, stamp = fn.restamp(stamp)
where fold(name) = fold(:name) and parent_id = :parent_id and not is_container
  and status not in ('shipped', 'terminated')
returning
  id, old.parent_id as old_parent_id, parent_id, expires, old.status as old_status, status,
  old.location as old_location, location, -old.quantity as quantity
