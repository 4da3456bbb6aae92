select hold_id, lot_id from held_lots where released_seq = :reversed.seq
