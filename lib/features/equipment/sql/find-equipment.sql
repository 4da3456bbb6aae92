select id, path, site, level, capacity from equipment where id = (select fn.find_equipment(:wanted))
