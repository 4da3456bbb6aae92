select hold_id, lot_id from held_lots where command_seq = :reversed.seq
