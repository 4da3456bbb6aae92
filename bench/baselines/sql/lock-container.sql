update lots set stamp = pg_current_xact_id()
where fold(name) = fold(:name) and is_container and parent_id is null and open_holds = 0
  and status in ('active', 'complete')
returning id, location
