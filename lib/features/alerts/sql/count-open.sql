select count(*)::integer as count from alerts where acknowledged_seq is null and topic = any(:topics)
