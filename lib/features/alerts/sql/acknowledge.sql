update alerts set acknowledged_seq = :command.seq where position = :alert_id
