select lot_id, quantity, unit from :arrived arrived
