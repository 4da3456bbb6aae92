select fn.save_counter(:counter, :start, :command.seq) as counter_id
