-- A container's total follows its contents, so tablets must read every one above a changed lot.
update lots set stamp = pg_current_xact_id()
where id = any((select fn.with_containers(:parents))::uuid[]) and stamp <> pg_current_xact_id()
