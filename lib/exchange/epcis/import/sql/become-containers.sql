update lots set is_container = true where id = any(:moves.parent_id) and not is_container
