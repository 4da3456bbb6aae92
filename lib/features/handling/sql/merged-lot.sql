select lot_id, quantity, unit from :made made
