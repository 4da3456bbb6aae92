select :lot.name as name where :lot.is_container
