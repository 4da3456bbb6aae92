select :lot.lot_id as id, null as name, quantity, null as unit from :parts part
