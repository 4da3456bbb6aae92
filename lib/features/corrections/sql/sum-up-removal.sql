select sum(old_quantity) as quantity, min(unit) as unit from :changes change
