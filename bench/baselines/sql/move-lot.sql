update lots set parent_id = null, location = :location, stamp = pg_current_xact_id()
where fold(name) = fold(:name) and parent_id = :parent_id and not is_container
  and status not in ('shipped', 'terminated')
returning
  id, old.parent_id as old_parent_id, parent_id, expires, old.status as old_status, status,
  old.location as old_location, location
