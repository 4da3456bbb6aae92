select name, fn.find_equipment(name) as id from :wanted wanted
