select :alert_id as id
where not exists (
  select from alerts
  where position = :alert_id and acknowledged_seq is null and topic = any(:topics.name)
  for update)
