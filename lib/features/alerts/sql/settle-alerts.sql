update alerts set acknowledged_seq = :command.seq where kind = :kind and acknowledged_seq is null
