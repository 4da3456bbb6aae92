update recalls set closed_seq = :command.seq where id = :recall.id
